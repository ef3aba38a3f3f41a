#include "base/Files.h"
#include "readiness/DeviceCheck.h"
#include "readiness/Validation.h"
#include "support/ExampleStation.h"
#include "support/Service.h"

#include <QFile>

namespace mcx::test {
namespace {

const QString VoiceProfile = "documents/roles/firefighter/mcptt-profile.xml";
const QString DispatchFile = "documents/groups/dispatch.xml";

struct Ready : testing::Test, ExampleWorkspace {
    Ready()
    {
        keepMembersByHand(*this);
        settings = contentOf(folder.settingsFile());
    }

    Readiness of(size_t row = 0) const
    {
        const WorkspacePtr workspace = load();
        return DeviceCheck(*workspace).check(workspace->fleet().devices().at(row)).readiness;
    }
    AbilityState voice(Ability::Kind kind = Ability::Kind::EmergencyCall) const
    {
        return of().of({Service::Mcptt, kind});
    }
    void edit(const QString& relative, const QString& pattern, const QString& replacement) const
    {
        const QString before = QString::fromUtf8(contentOf(file(relative)));
        const QString after = QString(before).replace(
            QRegularExpression(pattern, QRegularExpression::DotMatchesEverythingOption), replacement);
        ASSERT_NE(before, after) << pattern.toStdString();
        must(writeFile(file(relative), after.toUtf8()));
    }
    void accept(const QByteArray& keys) const
    {
        must(writeFile(folder.settingsFile(), settings + "[[accept]]\nreason = 'Known'\n" + keys));
    }
    void forbid(const QString& group, const QString& permission) const
    {
        edit(group, '<' + permission + ">true", '<' + permission + ">false");
    }

    QByteArray settings;
};

} // namespace

TEST_F(Ready, EachWayInWhichAGroupRefusesBreaksTheCall)
{
    const QByteArray sound = contentOf(file(DispatchFile));
    for (const auto& [pattern, replacement] :
         {std::pair("<join-handling>true", "<join-handling>false"),
          {"<allow-initiate-conference>true", "<allow-initiate-conference>false"},
          {"<is-list-member/>", ""},
          {"<mcpttgi:mcptt-speech/>", ""},
          {"<oxe:supported-services>.*</oxe:supported-services>", ""},
          {"<cp:ruleset>",
           "<mcpttgi:preconfigured-group-use-only>true</mcpttgi:preconfigured-group-use-only><cp:ruleset>"},
          {"<cp:ruleset>",
           "<mcpttgi:on-network-regrouped temporary-MCPTT-group-ID='sip:t@fire.example.org'/><cp:ruleset>"},
          {"<entry uri=\"sip:e11-crew1@", "<entry uri=\"sip:other@"}}) {
        must(writeFile(file(DispatchFile), sound));
        edit(DispatchFile, pattern, replacement);
        EXPECT_EQ(voice(), AbilityState::Broken) << pattern << replacement;
    }
}

TEST_F(Ready, AChatGroupNeedsNoPermissionToStart)
{
    forbid(DispatchFile, "allow-initiate-conference");
    forbid(DispatchFile, "mcpttgi:on-network-invite-members");
    EXPECT_EQ(voice(), AbilityState::Yes);
}

TEST_F(Ready, WhatIsNotGrantedIsNoFault)
{
    forbid(DispatchFile, "mcpttgi:allow-MCPTT-emergency-call");
    forbid(VoiceProfile, "allow-emergency-group-call");
    EXPECT_EQ(voice(), AbilityState::No);
    EXPECT_TRUE(of().isReady());
}

TEST_F(Ready, AMissingGroupIsBrokenUnlessItsWholeDomainIsElsewhere)
{
    edit(VoiceProfile, "(<MCPTT-group-call>.*?)sip:dispatch@", "\\1sip:dispach@");
    EXPECT_EQ(voice(), AbilityState::Broken);
    edit(VoiceProfile, "dispach@fire", "dispatch@county");
    EXPECT_EQ(voice(), AbilityState::Unknown);
    EXPECT_TRUE(of().isReady());
    EXPECT_THAT(of().findings, HasCode(code::GroupUnchecked));
    EXPECT_THAT(of().caveats(), Has("Not checked: MCPTT emergency call"));
    edit(VoiceProfile, "dispatch@county.example.org", "dispatch");
    EXPECT_EQ(voice(), AbilityState::Broken);
}

TEST_F(Ready, AnAlertNeedsOnlyOneOfItsTargets)
{
    forbid(DispatchFile, "mcpttgi:allow-MCPTT-emergency-alert");
    EXPECT_EQ(voice(Ability::Kind::EmergencyAlert), AbilityState::Yes);
    EXPECT_THAT(of().findings, HasCode(code::GroupRefuses));
    edit(VoiceProfile, "<PrivateEmergencyAlert>.*</PrivateEmergencyAlert>", "");
    EXPECT_EQ(voice(Ability::Kind::EmergencyAlert), AbilityState::Broken);
}

TEST_F(Ready, APrivateCallNeedsItsContactUnlessTheCallerChooses)
{
    edit(VoiceProfile, "(<MCPTTPrivateRecipient>.*?<uri-entry>)[^<]*", "\\1");
    EXPECT_EQ(voice(Ability::Kind::EmergencyPrivateCall), AbilityState::Broken);
    edit(VoiceProfile, "(<MCPTTPrivateRecipient>.*?)UsePreConfigured", "\\1LocallyDetermined");
    EXPECT_EQ(voice(Ability::Kind::EmergencyPrivateCall), AbilityState::Yes);
    forbid(VoiceProfile, "allow-private-call");
    EXPECT_EQ(voice(Ability::Kind::EmergencyPrivateCall), AbilityState::Broken);
}

TEST_F(Ready, WithTheSelectedGroupEachThatForbidsIsAWarningUntilNoneIsLeft)
{
    const QString permission = "mcpttgi:allow-imminent-peril-call";
    edit(VoiceProfile, "(<ImminentPerilCall>.*?)sip:dispatch@", "\\1sip:fallback@");
    write("workspace/documents/fallback.xml",
          replaced(contentOf(file(DispatchFile)), "sip:dispatch@", "sip:fallback@"));
    forbid(DispatchFile, permission);
    forbid("documents/groups/fireground.xml", permission);
    EXPECT_TRUE(of().isReady());
    EXPECT_EQ(of().findings.size(), 2);
    forbid("documents/groups/station-north.xml", permission);
    EXPECT_EQ(voice(Ability::Kind::ImminentPerilCall), AbilityState::Broken);
}

TEST_F(Ready, AModelThatDropsWhatACallNeedsIsCaught)
{
    const auto dropping = [](const QByteArray& mo, const QByteArray& leaf) -> QByteArray {
        return "[[row]]\nmo = '" + mo + "'\nleaf = '" + leaf + "'\ndrop = true\n";
    };
    for (const QByteArray& model :
         {dropping("mcptt-user-profile",
                   "/<x>/<x>/Common/MCPTTGroupCall/EmergencyCall/MCPTTGroupInitiation/Entry/GroupID"),
          dropping("mcptt-user-profile", "/<x>/<x>/Common/MCPTTGroupCall/EmergencyCall/Enabled"),
          dropping("mcs-group", "/<x>/<x>/Common/AllowedEmergencyCall"),
          QByteArray("mos = ['mcs-ue-init-config', 'mcptt-user-profile']"),
          QByteArray("mos = ['mcs-ue-init-config', 'mcdata-user-profile', 'mcs-group']")}) {
        useModel(model);
        EXPECT_EQ(voice(), AbilityState::Broken) << model.toStdString();
        EXPECT_THAT(of().findings.at(0).file, Has("radio.toml"));
    }
}

TEST_F(Ready, AVoiceOnlyRadioIsReady)
{
    useModel("mos = ['mcs-ue-init-config', 'mcptt-user-profile', 'mcs-group']");
    EXPECT_TRUE(of().isReady());
    EXPECT_EQ(of().of({Service::Mcvideo, Ability::Kind::EmergencyCall}), AbilityState::No);
}

TEST_F(Ready, AHandsetNeedsItsServers)
{
    edit("documents/ue-initial.xml", "<App-Server-Info>.*</App-Server-Info>", "");
    EXPECT_THAT(atLeast(of().findings, Severity::Error), HasCode(code::NoServers));
}

TEST_F(Ready, AServiceWithoutItsServerAmongOthersGetsAWarning)
{
    edit("documents/ue-initial.xml", "<MCPTT-Service-Details>.*</MCPTT-Service-Details>", "");
    EXPECT_THAT(of().findings, HasCode(code::NoServers));
    setCell(0, column::Model, "release-14");
    EXPECT_THAT(of().findings, IsEmpty());
}

TEST_F(Ready, AUserWithoutVoiceIsToldOf)
{
    QFile::remove(file(VoiceProfile));
    EXPECT_THAT(of().findings, HasCode(code::NoProfile));
    EXPECT_THAT(of().caveats(), Has("no MCPTT emergency call"));
}

TEST_F(Ready, AMemberWhoMayOnlyListenGetsAWarning)
{
    edit(DispatchFile, "^(.*?</mcpttgi:participant-type>)", "\\1<mcpttgi:on-network-recvonly/>");
    EXPECT_THAT(of().findings.at(0).message, Has("may only listen"));
    EXPECT_THAT(of(1).findings, IsEmpty());
}

TEST_F(Ready, AnAcceptanceThatNobodyNeedsIsTold)
{
    accept("code = 'group-refuses'");
    EXPECT_THAT(run({"validate"}).out, Has("workspace.toml:5: warning: No handset needs"));
    forbid(DispatchFile, "join-handling");
    EXPECT_THAT(run({"validate"}).out, Not(Has("No handset needs")));
}

TEST_F(Ready, ATypeWithNoDocumentIsLeftToTheServer)
{
    QFile::remove(file("documents/ue-initial.xml"));
    QFile::remove(file("documents/mcptt/service-config.xml"));
    EXPECT_TRUE(of().isReady());
    EXPECT_THAT(run({"validate"}).out, testing::AllOf(Has("warning: The workspace has no initial"),
                                                      Has("advice: The workspace has none of these")));
}

TEST_F(Ready, AProfileOfSomeoneElseIsCaught)
{
    edit(VoiceProfile, R"(\{\{user\}\})", "sip:{{prose_id}}@fire.example.org");
    EXPECT_THAT(atLeast(of().findings, Severity::Error), HasCode(code::ForeignProfile));
}

TEST_F(Ready, OneUserMayHaveSeveralHandsetsButManyGetAWarning)
{
    setCell(1, column::User, "sip:e11-crew1@fire.example.org");
    EXPECT_THAT(atLeast(of().findings, Severity::Warning), IsEmpty());
    setCell(2, column::User, "sip:e11-crew1@fire.example.org");
    EXPECT_THAT(atLeast(of().findings, Severity::Warning), HasCode(code::SeveralHandsets));
}

TEST_F(Ready, AStartersAddressIsOnlyAtHomeInItsOwnDomain)
{
    edit("documents/ue-initial.xml", "<kms>[^<]*", "<kms>https://kms.example.org");
    EXPECT_THAT(of().findings, HasCode(code::StarterValue));
    must(writeFile(folder.settingsFile(), "format = 2"));
    EXPECT_THAT(of().findings, HasCode(code::StarterValue));
    must(writeFile(folder.settingsFile(), "format = 2\ndomains = ['fire.example.org', 'example.org']"));
    EXPECT_TRUE(of().isReady());
}

TEST_F(Ready, OneCauseIsOneFindingAndTwoAreTwo)
{
    for (const char* station : {"north", "south"})
        edit(QString("documents/groups/station-") + station + ".xml", "<entry uri=\"sip:e.1-crew",
             "<entry uri=\"sip:gone" + QString(station));
    Findings refusals = checkWorkspace(*load());
    std::erase_if(refusals,
                  [](const Finding& each) { return each.code != code::GroupRefuses && each.code != code::NotAMember; });
    ASSERT_EQ(refusals.size(), 4);
    for (const Finding& finding : refusals)
        EXPECT_THAT(finding.message,
                    Has(finding.message.contains("station-north") ? "(2 devices: 352099001000013, 352099001000021)"
                                                                  : "(2 devices: 352099001000062, 352099001000070)"));
}

TEST_F(Ready, AFindingNamesPersonAbilityCauseFileAndRemedy)
{
    edit(DispatchFile, "<entry uri=\"sip:e11-crew1@", "<entry uri=\"sip:other@");
    EXPECT_THAT(run({"validate"}).out.split('\n').front(),
                testing::AllOf(Has("dispatch.xml:7: error"), Has("Engine 11 Crew 1"), Has("MCPTT emergency call"),
                               Has("does not list the user"), Has("Add the ID")));
}

TEST_F(Ready, WhatNoDeviceGetsIsTold)
{
    write("workspace/documents/idle.xml", replaced(contentOf(file(DispatchFile)), "sip:dispatch@", "sip:idle@"));
    write("workspace/documents/other.xml", replaced(contentOf(file("documents/ue-initial.xml")), "domain=",
                                                    "Instance-ID-URN='urn:gsma:imei:49015420-323751-0' domain="));
    EXPECT_THAT(run({"validate"}).out, testing::AllOf(Has("idle.xml:2: warning: No device gets this group"),
                                                      Has("other.xml:2: warning: No device gets this document")));
}

TEST_F(Ready, AnAcceptedFaultIsAWarningWithItsReasonAndStillNotReady)
{
    forbid(DispatchFile, "mcpttgi:allow-MCPTT-emergency-call");
    accept("code = 'group-refuses'");
    EXPECT_THAT(of().findings.at(0).toText(), testing::AllOf(Has("warning"), Has("Accepted: Known")));
    EXPECT_FALSE(of().isReady());
    EXPECT_EQ(run({"export", "-o", path("b.zip")}).code, 0);
}

TEST_F(Ready, AnAcceptanceCoversOnlyWhatItNames)
{
    forbid(DispatchFile, "mcpttgi:allow-MCPTT-emergency-call");
    const auto blocks = [&](size_t row) { return firstError(of(row).findings) != nullptr; };
    constexpr size_t officer = 4;
    for (const char* narrowing : {"role = 'Officer'", "imei = '352099001000054'"}) {
        accept(QByteArray("code = 'group-refuses'\n") + narrowing);
        EXPECT_TRUE(blocks(0));
        EXPECT_FALSE(blocks(officer));
    }
    for (const char* other : {"code = 'no-target'", "code = 'group-refuses'\nability = 'mcvideo-emergency-call'"}) {
        accept(other);
        EXPECT_TRUE(blocks(0));
    }
}

TEST_F(Ready, AFaultyAcceptanceIsRefusedAtItsLine)
{
    for (const char* keys : {"code = 'tie'", "imei = '1'\ncode = 'no-target'", "ability = 'call'\ncode = 'no-target'",
                             "role = ''\ncode = 'no-target'"}) {
        accept(keys);
        EXPECT_EQ(failureOf(Folder::open(folder.path())).line, 7) << keys;
    }
    accept("code = 'no-target'");
    useFormatOne();
    EXPECT_THAT(failureOf(Folder::open(folder.path())).message, Has("mcxconf upgrade"));
}

TEST_F(Ready, ABundleCarriesEachDevicesReadiness)
{
    useFormatOne();
    setCell(0, column::User, "sip:newcomer@fire.example.org");
    run({"export", "-o", path("b.zip")});
    const Ran bundled = run({"ready", "--json", "--bundle", path("b.zip")});
    const QJsonArray direct = run({"ready", "--json"}).array();
    EXPECT_EQ(bundled.code, 1);
    ASSERT_EQ(bundled.array().size(), 12);
    for (qsizetype i = 0; i < direct.size(); ++i)
        for (const char* key : {"imei", "user", "ready", "abilities"})
            EXPECT_EQ(bundled.array().at(i)[key], direct[i][key]);
    EXPECT_EQ(bundled.array().at(0)["findings"][0]["file"], DispatchFile);
    EXPECT_EQ(bundled.array().at(0)["findings"][0]["code"], "group-refuses");
}

TEST_F(Ready, AHandsetWhoseReadinessAloneChangedIsExportedAgain)
{
    useFormatOne();
    run({"export", "-o", path("earlier.zip")});
    EXPECT_EQ(run({"ready", "--bundle", path("earlier.zip")}).code, 0);
    setCell(0, "prose_id", "F1AE00000002");
    EXPECT_THAT(run({"export", "-o", path("b.zip"), "--changed-since", path("earlier.zip")}).out,
                Has("Left out as unchanged: 10"));
}

} // namespace mcx::test
