#include "base/Files.h"
#include "mo/Tnds.h"
#include "support/ExampleStation.h"
#include "support/Service.h"

namespace mcx::test {
namespace {

const QString UeConfig = "MCS/mcptt-ue-config/";
const QString Profile = "MCS/mcptt-user-profile/";

void changeTimer(const ExampleStation& site, const char* seconds)
{
    const QString file = site.file("documents/ue-initial.xml");
    must(writeFile(
        file,
        QString(contentOf(file)).replace(QRegularExpression("<T100>\\d+"), QString("<T100>") + seconds).toUtf8()));
}

} // namespace

TEST(Push, WritesReadsBackAndThenSendsOnlyTheDifference)
{
    ExampleStation site;
    ue::Handset handset = site.handset({.plain = true});
    const Report first = site.push(handset);
    EXPECT_EQ(first.outcome, Outcome::Verified);
    EXPECT_EQ(held(handset), site.wanted());
    EXPECT_EQ(first.written, held(handset).size());
    EXPECT_EQ(handset.tree.find("MCS/mcs-group")->identifier(), "urn:oma:mo:ext-3gpp-MCPTT-group-configuration:1.0");

    EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
    EXPECT_EQ(must(site.lastCall).writeCommands, 0);

    changeTimer(site, "77");
    EXPECT_EQ(site.push(handset).written, 1);
    EXPECT_EQ(must(site.lastCall).writeCommands, 1);
    EXPECT_EQ(held(handset)["mcs-ue-init-config/OnNetwork/Timers/T100"], "77");
}

TEST(Push, RemovesWhatIsStaleAndLeavesTheVendorsNodes)
{
    ExampleStation site;
    ue::Handset handset = site.handset({}, 4);
    site.push(handset);
    const Leaves vendors{{"Other/Setting", "a"},
                         {"MCS/Neighbour", "b"},
                         {UeConfig + "Common/Volume", "c"},
                         {UeConfig + "Ext/Acme/Lamp", "d"},
                         {Profile + "Ext/Acme", "e"},
                         {Profile + "1/OnNetwork/MCPTTGroupList/1/Entry/Colour", "f"},
                         {Profile + "1/OffNetwork/Antenna", "g"},
                         {"MCS/mcs-group/Name", "h"},
                         {"MCS/mcs-group/Ext/Acme", "i"}};
    for (const auto& [path, value] : vendors.asKeyValueRange())
        plant(handset, path, value);
    plant(handset, Profile + "1/OnNetwork/MCPTTGroupList/old/Entry/MCPTTGroupID", "sip:old@example.org");
    plant(handset, Profile + "factory/Status", "true", mo::Format::Bool);

    // The officer's UE passes to fire control, who has other groups and no MCVideo or MCData profile.
    site.setCell(4, column::User, "sip:control@fire.example.org");
    site.setCell(4, column::Role, "");
    const Report report = site.push(handset);
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_GT(report.deleted, 50);
    for (const auto& [path, value] : vendors.asKeyValueRange()) {
        EXPECT_EQ(leavesOf(handset.tree).value(path), value);
        handset.tree.remove(path);
    }
    EXPECT_EQ(withoutEntryNames(held(handset)), withoutEntryNames(site.wanted(4)));
    EXPECT_TRUE(handset.tree.find("MCS/mcvideo-user-profile")->children().empty());
}

TEST(Push, MendsNodesOfTheWrongKindOrFormat)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    plant(handset, UeConfig + "Common/PrivateCall/MaxCallN10", "many");
    plant(handset, UeConfig + "Common/MCPTTGroupCall", "a leaf");
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_EQ(held(handset), site.wanted());
}

TEST(Push, RefusesDocumentsWithErrorsAndAnotherDevicesAccount)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    plant(handset, "DevInfo/DevId", site.imei(1).deviceId());
    EXPECT_THAT(site.push(handset).findings, HasCode(code::UnknownDevice));

    plant(handset, "DevInfo/DevId", site.imei().deviceId());
    changeTimer(site, "256");
    const Report report = site.push(handset);
    EXPECT_EQ(report.outcome, Outcome::Refused);
    EXPECT_THAT(report.findings, HasCode(code::OutOfRange));
    EXPECT_THAT(held(handset), IsEmpty());
}

TEST(Push, ADryRunShowsWhatWouldTurnAnEmergencyPermissionOff)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    site.push(handset);
    replaceIn(site.file("documents/roles/firefighter/mcptt-profile.xml"), "<allow-emergency-group-call>true",
              "<allow-emergency-group-call>false");
    const Report preview = site.push(handset, {Action::Preview});
    EXPECT_EQ(preview.outcome, Outcome::Previewed);
    EXPECT_EQ(must(site.lastCall).writeCommands, 0);
    ASSERT_EQ(preview.changes.size(), 1U);
    EXPECT_TRUE(preview.changes.front().turnsEmergencyOff);
    EXPECT_THAT(atLeast(site.push(handset).findings, Severity::Warning), HasCode(code::EmergencyOff));
}

TEST(Push, AnySnapshotCanBePutBack)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    const qint64 blank = site.push(handset).snapshot;
    plant(handset, Profile + "9/Common/Acme", "the vendor's, in an entry that goes");
    const Leaves before = held(handset);
    changeTimer(site, "77");
    site.push(handset);

    EXPECT_EQ(site.push(handset, {Action::Restore}).outcome, Outcome::Verified);
    EXPECT_EQ(held(handset), before);
    EXPECT_EQ(site.push(handset, {Action::Restore, blank}).outcome, Outcome::Verified);
    EXPECT_THAT(held(handset), IsEmpty());

    ue::Handset other = site.handset({}, 1);
    EXPECT_EQ(site.push(other, {Action::Restore, blank}).outcome, Outcome::Refused);
}

TEST(Push, AWriteOnlyKeyIsListedAndNeverShown)
{
    for (const char* model : {"format = 1", "[dm]\nlist = 'TNDS'\ntnds = 'cdata'\n"}) {
        ExampleStation site;
        site.useModel(model);
        site.addCredential("key", "hush-hush");
        ue::Handset handset = site.handset(faulty("write-only-key"));
        EXPECT_THAT(QJsonDocument(site.push(handset, {Action::Preview}).toJson()).toJson(), Not(Has("hush")));
        const Report report = site.push(handset);
        EXPECT_EQ(report.outcome, Outcome::Verified);
        EXPECT_THAT(report.unreadable,
                    ElementsAre("mcs-ue-init-config/OnNetwork/AppServerInfo/TLSTunnelAuthMethod/Key"));
        EXPECT_EQ(report.written, held(handset).size() - 1);
        EXPECT_THAT(site.trace(), testing::AllOf(Has("TLSTunnelAuthMethod"), Not(Has("hush"))));
        EXPECT_EQ(held(handset), site.wanted());
    }
}

TEST(Push, ARefusedExtIsOnlyAWarning)
{
    ExampleStation site;
    keepMembersByHand(site);
    ue::Handset handset = site.handset(faulty("refuse-ext"));
    const Report report = site.push(handset);
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_THAT(report.skipped, ElementsAre("mcs-group/Ext"));
    Leaves wanted = site.wanted();
    wanted.removeIf(
        [](const std::pair<const QString&, QString&>& leaf) { return leaf.first.startsWith("mcs-group/Ext/"); });
    EXPECT_EQ(held(handset), wanted);
    EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
}

TEST(Push, KeepsToTheUesUriLimit)
{
    ExampleStation site;
    ue::Handset handset = site.handset({.maxUriLength = 60});
    const Report report = site.push(handset);
    EXPECT_EQ(report.outcome, Outcome::Refused);
    EXPECT_THAT(firstError(report.findings)->message, Has("limit of 60 characters"));
    EXPECT_EQ(must(site.lastCall).writeCommands, 0);
}

TEST(Push, FollowsTheModelsPlacesAndFindsAnMoByItsIdentifier)
{
    ExampleStation site;
    site.useSmallModel(
        "root = './A/B'\nmos = ['mcptt-ue-config', 'mcs-group', 'mcptt-service-config']\n[uri]\nmcs-group = "
        "'./Groups'\n[dm]\nlocate = true\n");
    ue::Handset handset = site.handset();
    handset.tree.ensure("Vendor/PTT/Radio").setIdentifier("urn:oma:mo:ext-3gpp-MCPTT-UE-configuration:1.0");
    const Report report = site.push(handset);
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_THAT(report.skipped, Has("mcvideo-ue-config"));
    EXPECT_TRUE(handset.tree.find("Vendor/PTT/Radio/Common/PrivateCall/MaxCallN10")
                && handset.tree.find("A/B/mcptt-service-config/Common"));
    EXPECT_FALSE(handset.tree.find("MCS") || handset.tree.find("A/B/mcptt-ue-config"));
}

class DmOptions : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Each, DmOptions,
                         testing::Values("list = 'StructData'", "list = 'TNDS'\ntnds = 'inline'", "tnds = 'cdata'",
                                         "tnds = 'escaped'\natomic = true", "atomic = true"));

TEST_P(DmOptions, WorkWhereTheUeHasThemAndFallBackWhereNot)
{
    ExampleStation site;
    site.useModel(QByteArray("[dm]\n") + GetParam());
    for (const ue::Behaviour& behaviour : {ue::Behaviour(), {.syntax = dm::Syntax::Wbxml}, {.plain = true}}) {
        ue::Handset handset = site.handset(behaviour);
        plant(handset, UeConfig + "Common/Volume", "9");
        const Report report = site.push(handset);
        EXPECT_EQ(report.outcome, Outcome::Verified);
        EXPECT_EQ(any(report.findings, Severity::Warning),
                  behaviour.plain && !QByteArray(GetParam()).contains("StructData"));
        EXPECT_TRUE(handset.tree.remove(UeConfig + "Common/Volume"));
        EXPECT_EQ(held(handset), site.wanted());
        EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
    }
}

TEST(Push, ServesAWholeFleetAtOnce)
{
    ExampleStation site;
    std::deque<ue::Handset> handsets;
    for (size_t row = 0; row < 12; ++row)
        handsets.push_back(site.handset({.syntax = row % 2 ? dm::Syntax::Xml : dm::Syntax::Wbxml}, row));
    {
        std::vector<std::jthread> calls;
        calls.reserve(handsets.size());
        for (ue::Handset& handset : handsets)
            calls.emplace_back([&handset] { EXPECT_TRUE(ue::callServer(handset)); });
    }
    for (size_t row = 0; row < handsets.size(); ++row) {
        EXPECT_EQ(site.nextReport().outcome, Outcome::Verified);
        EXPECT_EQ(held(handsets[row]), site.wanted(row));
    }
}

TEST(Accounts, AFactoryAccountTakesThePlaceOfTheDerivedOne)
{
    ExampleStation site;
    ue::Handset derived = site.handset();
    const QString file =
        site.write("factory.json",
                   R"({"server_id": "acme", "client": {"name": "c", "secret": "1234"}, "server": {"secret": "5678"}})");
    ASSERT_EQ(site.run({"account", site.imei().toString(), "--factory", file}).code, 0);
    ue::Handset factory = must(ue::Handset::open(
        {}, {site.imei().deviceId(), "acme", site.url, dm::Scheme::Md5, {"c", "1234", "n1"}, {"acme", "5678", "n2"}}));
    EXPECT_EQ(site.push(factory).outcome, Outcome::Verified);
    EXPECT_FALSE(site.push(derived).authenticated);
}

TEST(Accounts, AUeIsEnrolledWhileThePushListens)
{
    ExampleStation site;
    const QStringList enrol{"enrol",  "260531793113837", "--user", "sip:new@fire.example.org",
                            "--role", "firefighter",     "--set",  "name=New",
                            "--set",  "Station=north"};
    const Ran incomplete = site.run(enrol);
    EXPECT_EQ(incomplete.code, 1);
    EXPECT_THAT(incomplete.err, Has("prose_id"));
    ASSERT_EQ(site.run(enrol + QStringList{"--set", "prose_id=F1AE000000FF"}).code, 0);
    ue::Handset handset = site.handset({}, 12);
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_EQ(held(handset)["mcptt-user-profile/1/Common/MCPTTUserID"], "sip:new@fire.example.org");
}

} // namespace mcx::test
