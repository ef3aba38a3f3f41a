#include "base/Files.h"
#include "mo/Tnds.h"
#include "planning/Fingerprint.h"
#include "readiness/Validation.h"
#include "readiness/WorkspaceSource.h"
#include "support/Documents.h"
#include "support/ExampleStation.h"
#include "support/Service.h"

#include <rapidcheck.h>

namespace mcx::test {
namespace {

void addDocument(const ExampleWorkspace& workspace, const QString& name, const QString& original,
                 const QStringList& edits)
{
    workspace.write("workspace/documents/" + name,
                    edited(must(Document::load(workspace.file("documents/" + original))), edits)->source().bytes());
}

QStringList chosen(const ExampleWorkspace& workspace, const QString& type, size_t row = 0)
{
    QStringList files;
    for (const QJsonValue choice : workspace.run({"plan", "--json", workspace.imei(row).toString()}).array())
        if (choice["type"] == type)
            files.append(choice["file"].toString().section("/documents/", 1) + ' ' + choice["reason"].toString());
    return files;
}

} // namespace

TEST(Plan, TheExampleHasAllTypesAndNoFindings)
{
    const ExampleWorkspace workspace;
    EXPECT_THAT(checkWorkspace(*workspace.load()), IsEmpty());
    EXPECT_EQ(must(WorkspaceSource(workspace.folder).target(workspace.imei())).mos.children().size(), 11U);
}

TEST(Plan, TheClosestUeDocumentWins)
{
    const ExampleWorkspace workspace;
    const QString range = "mcptt-UE-id/IMEI-range/";
    const auto add = [&](const QString& name, const QStringList& edits) {
        addDocument(workspace, name, "mcptt/ue-config.xml", edits);
        return chosen(workspace, "mcptt-ue-config").join(',');
    };
    EXPECT_EQ(add("other-tac.xml", {range + "TAC=35209901"}), "mcptt/ue-config.xml default");
    EXPECT_EQ(add("roles/officer/ue.xml", {range + "TAC=35209900"}), "mcptt/ue-config.xml default");
    EXPECT_EQ(add("roles/Firefighter/ue.xml", {}), "roles/Firefighter/ue.xml default");
    EXPECT_EQ(add("tac.xml", {range + "TAC=35209900"}), "tac.xml tac");
    EXPECT_EQ(add("above.xml",
                  {range + "TAC=35209900", range + "SNR-range/Low-SNR=100002", range + "SNR-range/High-SNR=200000"}),
              "tac.xml tac");
    EXPECT_EQ(add("range.xml",
                  {range + "TAC=35209900", range + "SNR-range/Low-SNR=000001", range + "SNR-range/High-SNR=100001"}),
              "range.xml snr-range");
    EXPECT_EQ(add("snr.xml", {range + "TAC=35209900", range + "SNR=100001"}), "snr.xml snr");
    EXPECT_EQ(add("roles/firefighter/id.xml", {"mcptt-UE-id/Instance-ID-URN=urn:gsma:imei:35209900-100001-0"}),
              "roles/firefighter/id.xml instance-id");
    EXPECT_THAT(workspace.run({"plan", workspace.imei().toString()}).out,
                Has("instance ID, for the role firefighter; it beats"));

    const QString uuid = "urn:uuid:f81d4fae-7dec-11d0-a765-00a0c91e6bf6";
    workspace.setCell(0, column::InstanceId, uuid.toUpper());
    add("roles/firefighter/uuid.xml", {"mcptt-UE-id/Instance-ID-URN=" + uuid});
    const Ran tie = workspace.run({"convert", "--device", workspace.imei().toString()});
    EXPECT_EQ(tie.code, 1);
    EXPECT_THAT(tie.err, testing::AllOf(Has("[tie]"), Has("uuid.xml"), Has("id.xml"),
                                        Has("device " + workspace.imei().toString().toLatin1())));
}

TEST(Plan, OwnProfilesBeatRoleTemplatesWhichBeatGeneralOnes)
{
    const ExampleWorkspace workspace;
    addDocument(workspace, "general.xml", "roles/firefighter/mcvideo-profile.xml", {});
    EXPECT_THAT(chosen(workspace, "mcvideo-user-profile"),
                ElementsAre("roles/firefighter/mcvideo-profile.xml template"));
    EXPECT_THAT(chosen(workspace, "mcvideo-user-profile", 11), ElementsAre("general.xml template"));

    addDocument(workspace, "a.xml", "mcptt/control-profile.xml",
                {"@XUI-URI=sip:e11-crew1@FIRE.example.org", "@user-profile-index=7"});
    addDocument(workspace, "b.xml", "a.xml", {"@user-profile-index=2", "-Pre-selected-indication"});
    EXPECT_THAT(chosen(workspace, "mcptt-user-profile"), ElementsAre("b.xml own-profile", "a.xml own-profile"));
    EXPECT_THAT(chosen(workspace, "mcdata-user-profile"), ElementsAre("roles/firefighter/mcdata-profile.xml template"));
}

TEST(Plan, ADeviceGetsTheDefaultProfileAndOnlyTheGroupsThatItsProfilesName)
{
    const ExampleWorkspace workspace;
    EXPECT_THAT(chosen(workspace, "mcs-group", 5),
                ElementsAre(Has("dispatch"), Has("fireground"), Has("station-south")));
    addDocument(
        workspace, "ue-initial.xml", "ue-initial.xml",
        {"Default-user-profile/@User-ID=sip:control@fire.example.org", "Default-user-profile/@user-profile-index=1"});
    EXPECT_THAT(chosen(workspace, "mcptt-user-profile"),
                ElementsAre(Has("template"), "mcptt/control-profile.xml default-profile"));
    EXPECT_THAT(chosen(workspace, "mcptt-user-profile", 11), ElementsAre("mcptt/control-profile.xml own-profile"));
    EXPECT_THAT(chosen(workspace, "mcs-group"), Has("groups/command.xml named-group"));
    // Only the default profile names that group, so its ID counts, though the firefighter is no member.
    EXPECT_EQ(workspace.wanted()["mcs-group/4/Common/AllowedEmergencyCall"], "true");
    writeOutMembers(workspace, "command");
    replaceIn(workspace.file("documents/groups/command.xml"), "sip:control@", "sip:e11-crew1@");
    EXPECT_EQ(workspace.wanted()["mcs-group/4/Common/AllowedEmergencyCall"], "false");
    EXPECT_EQ(workspace.wanted()["mcs-group/1/Common/AllowedEmergencyCall"], "true");
}

TEST(Plan, TemplateValuesAreDataAndAreChecked)
{
    const ExampleWorkspace workspace;
    Leaves expected = workspace.wanted();
    const QString name = "A&B </alias-entry> {{station}} %1";
    for (QString& value : expected)
        value.replace("Engine 11 Crew 1", name);
    workspace.setCell(0, "name", name);
    const auto ownLeaves = [](Leaves leaves) {
        leaves.removeIf(
            [](const std::pair<const QString&, QString&>& leaf) { return leaf.first.startsWith("mcs-group"); });
        return leaves;
    };
    EXPECT_EQ(ownLeaves(workspace.wanted()), ownLeaves(expected));

    for (const size_t row : {0U, 1U, 2U, 3U, 5U})
        workspace.setCell(row, "prose_id", row == 5 ? "YY" : "ZZ");
    workspace.setCell(4, "station", "");
    const Findings errors = atLeast(checkWorkspace(*workspace.load()), Severity::Error);
    QStringList told;
    for (const Finding& error : errors)
        told.append(QFileInfo(error.file).fileName() + ' ' + error.message);
    EXPECT_THAT(told.filter("mcptt-profile.xml <User-Info-ID>"),
                ElementsAre(testing::AllOf(Has("ZZ"), Has("(4 devices: 352099001000013, ")),
                            testing::AllOf(Has("YY"), Has("(device 352099001000062)"))));
    EXPECT_THAT(told.filter("column").value(0), Has("The column \"station\" is empty (device 352099001000054)"));
    EXPECT_THAT(cli({"convert", workspace.file("documents/roles/officer/mcptt-profile.xml")}).err, Has("[unfilled]"));
}

TEST(Plan, AnUnreadableFileBlocksTheDevicesThatItMayBeFor)
{
    const ExampleWorkspace workspace;
    workspace.write("workspace/documents/roles/officer/broken.xml", "<a>");
    EXPECT_EQ(workspace.run({"convert", "--device", workspace.imei(0).toString()}).code, 0);
    EXPECT_EQ(workspace.run({"convert", "--device", workspace.imei(4).toString()}).code, 1);
    workspace.setCell(0, column::Model, "nokia");
    EXPECT_THAT(workspace.run({"convert", "--device", workspace.imei(0).toString()}).err, Has("unknown-model"));
}

TEST(Validation, AdviceAcrossDocumentsNeverBlocks)
{
    const ExampleWorkspace workspace;
    keepMembersByHand(workspace);
    // With dedicated targets, no emergency rests on these two groups.
    for (const QString& profile : workspace.folder.documentFiles().filter("ptt-profile")
                                      + workspace.folder.documentFiles().filter("control-profile"))
        must(writeFile(profile, contentOf(profile).replace("UseCurrentlySelectedGroup", "DedicatedGroup")));
    replaceIn(workspace.file("documents/groups/station-north.xml"), "sip:e11-crew2@", "sip:gone@");
    QFile::remove(workspace.file("documents/groups/station-south.xml"));
    const Ran ran = cli({"validate", "--strict", workspace.folder.path()});
    EXPECT_EQ(ran.code, 0);
    EXPECT_THAT(ran.out, testing::AllOf(Has("does not list this user as a member (device 352099001000021)"),
                                        Has("sip:station-south@fire.example.org\" has no document")));
}

TEST(Renderer, GivesWhatTheFullMappingGives)
{
    const ExampleWorkspace workspace;
    addDocument(workspace, "mcptt/service-config.xml", "mcptt/service-config.xml",
                {"service-configuration-params/off-network/private-call/hang-time={{hang}}"});
    addDocument(workspace, "roles/officer/mcptt-profile.xml", "roles/officer/mcptt-profile.xml",
                {"ruleset/rule/actions/allow-regroup={{flag}}"});
    const WorkspacePtr loaded = workspace.load();
    EXPECT_PROPERTY([&] {
        const auto any = [](const std::vector<const char*>& choices) { return QString(*rc::gen::elementOf(choices)); };
        Fleet fleet;
        for (const Device& device : loaded->fleet().devices())
            fleet.put(device.imei,
                      {{column::User, any({"sip:e11-crew1@fire.example.org", "sip:x@example.org",
                                           "sip:control@fire.example.org", "sip:e11-officer@fire.example.org",
                                           "sip:duty-chief@fire.example.org", "sip:y@example.org", "no uri"})},
                       {column::Role, any({"firefighter", "officer"})},
                       {"name", any({"A", "<&é>", "{{x}}"})},
                       {"station", any({"north", "south", "west"})},
                       {"prose_id", any({"F1AE00000001", "F1AE00000002", "F1AE00000003", "short"})},
                       {"flag", any({"true", "false"})},
                       {"hang", any({"PT5S", "PT7S", "PT1.5S", "PT1M", "PT70000S"})}});
        Folder folder = loaded->folder();
        folder.members = *rc::gen::element(MemberLists::All, MemberLists::Needed);
        folder.extensions = *rc::gen::arbitrary<bool>();
        const Workspace varied(folder, loaded->entries(), {fleet, {}}, {});
        const mo::Syntax syntax = *rc::gen::element(mo::Syntax::Xml, mo::Syntax::Wbxml);
        Renderer renderer(Renderer::Output{syntax, [](const QByteArray& file) { return file; }});
        Renderer checking(std::nullopt);
        for (const Device& device : varied.fleet().devices()) {
            const Rendered fast = renderer.render(planFor(varied, device));
            const Mapped full = planFor(varied, device).map(device.imei);
            size_t findings = fast.findings.size();
            for (const auto& common : fast.common)
                findings += common->size();
            RC_ASSERT(findings == full.findings.size());
            RC_ASSERT(fast.leaves == full.mos.leafCount());
            RC_ASSERT(checking.render(planFor(varied, device)).leaves == fast.leaves);
            RC_ASSERT(fast.hasErrors() == (firstError(full.findings) != nullptr));
            for (const auto& mo : fast.mos)
                RC_ASSERT(mo->content.toStdString()
                          == compactTnds(*full.mos.child(mo->type->name), syntax).toStdString());
        }
    });
}

TEST(Renderer, GivesTheSameForLargeGroups)
{
    const ExampleWorkspace workspace;
    hire(workspace, 220);
    replaceIn(workspace.file("documents/groups/dispatch.xml"), ">Dispatch<", ">Dispatch {{station}}<");
    writeOutMembers(workspace, "station-north");
    const WorkspacePtr loaded = workspace.load();
    Renderer renderer(Renderer::Output{mo::Syntax::Xml, [](const QByteArray& file) { return file; }});
    for (const size_t row : {0U, 1U, 4U, 5U, 100U}) {
        const Plan plan = planFor(*loaded, loaded->fleet().devices()[row]);
        EXPECT_TRUE(renderer.render(plan).mos.back()->content == compactTnds(plan.map({}).mos.children().back()))
            << row;
    }
}

} // namespace mcx::test
