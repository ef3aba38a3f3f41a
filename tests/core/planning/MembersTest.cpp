#include "support/ExampleXcapServer.h"
#include "support/Service.h"

namespace mcx::test {
namespace {

const QString Dispatch = "org.openmobilealliance.groups/global/byGroupID/" + person("dispatch");

QStringList listedIn(const QByteArray& group)
{
    return QString(tool("xmllint", {"--xpath", "//*[local-name()='list']/*/@uri", "-"}, group).out)
        .split('\n', Qt::SkipEmptyParts);
}

} // namespace

TEST(Members, AHandsetGetsEveryoneOffNetworkAndOnlyItsUserElsewhere)
{
    const ExampleWorkspace workspace;
    const Leaves leaves = workspace.wanted();
    EXPECT_THAT(membersIn(leaves, "dispatch").keys(), ElementsAre(person("e11-crew1")));
    EXPECT_EQ(membersIn(leaves, "fireground").size(), 12);
    EXPECT_THAT(leaves.keys().filter("/Ext/"), IsEmpty());
}

TEST(Members, AnEntryThatIsWrittenOutBeatsTheRolesTemplateAndThatTheGeneralOne)
{
    const ExampleWorkspace workspace;
    const auto members = membersIn(workspace.wanted(), "fireground");
    EXPECT_EQ(members[person("e21-crew1")], "100");
    EXPECT_EQ(members[person("e21-officer")], "150");
    EXPECT_EQ(members[person("control")], "200");
    workspace.setCell(0, column::Role, "Officer");
    EXPECT_THAT(membersIn(workspace.wanted(), "dispatch").values(), ElementsAre("150"));
}

TEST(Members, OneNewRowMakesAReadyHandsetAndAMember)
{
    const ExampleWorkspace workspace;
    hire(workspace, 1);
    EXPECT_EQ(workspace.run({"ready", "--json"}).array().at(12)["abilities"]["mcptt-emergency-call"], "yes");
    EXPECT_EQ(workspace.run({"ready"}).code, 0);
    EXPECT_EQ(membersIn(workspace.wanted(), "fireground")[person("crew1")], "100");
}

TEST(Members, AChangedCellMovesThePerson)
{
    const ExampleWorkspace workspace;
    useAllMembers(workspace);
    workspace.setCell(0, "station", "south");
    EXPECT_THAT(groupsIn(workspace.wanted()), ElementsAre("dispatch", "fireground", "station-south"));
    EXPECT_FALSE(membersIn(workspace.wanted(1), "station-north").contains(person("e11-crew1")));
    EXPECT_TRUE(membersIn(workspace.wanted(5), "station-south").contains(person("e11-crew1")));
}

TEST(Members, OneWhoIsWrittenOutAndHasMovedIsTold)
{
    const ExampleWorkspace workspace;
    replaceIn(workspace.file("documents/groups/station-north.xml"), "sip:control@", "sip:e11-officer@");
    workspace.setCell(4, "station", "south");
    EXPECT_THAT(cli({"validate", workspace.folder.path()}).out,
                testing::AllOf(Has("station-north.xml"), Has("e11-officer"), Has("[written-out]")));
}

TEST(Members, AUserWithTwoHandsetsIsListedOnceAndASpareNever)
{
    const ExampleWorkspace workspace;
    workspace.setCell(1, column::User, person("e11-crew1"));
    workspace.setCell(2, column::User, "");
    const auto members = membersIn(workspace.wanted(), "fireground");
    EXPECT_EQ(members.size(), 10);
    EXPECT_EQ(members[person("e11-crew1")], "100");
}

TEST(Members, TheColleagueWhoseProfileIsTheDefaultIsAMemberBeforeLogin)
{
    const ExampleWorkspace workspace;
    for (const QString& group : filesBelow(workspace.file("documents/groups"), ".xml"))
        must(writeFile(group, contentOf(group).replace("sip:control@", "sip:visitor@")));
    replaceIn(workspace.file("documents/ue-initial.xml"), "<on-network>",
              "<Default-user-profile User-ID='sip:control@fire.example.org' user-profile-index='1'/><on-network>");
    const Ran ran = workspace.run({"ready"});
    EXPECT_EQ(ran.code, 0) << ran.err.toStdString();
    EXPECT_THAT(membersIn(workspace.wanted(), "dispatch").keys(), ElementsAre(person("control"), person("e11-crew1")));
    EXPECT_THAT(membersIn(workspace.wanted(), "command").keys(), ElementsAre(person("control")));
    EXPECT_EQ(membersIn(workspace.wanted(), "fireground")[person("control")], "100");
    EXPECT_THAT(cli({"validate", workspace.folder.path()}).out, Not(Has("[unused]")));
}

TEST(Members, AFaultyRowBlocksOnlyItsOwnHandset)
{
    const ExampleWorkspace workspace;
    workspace.setCell(1, column::Name, "");
    const Ran colleague = workspace.run({"ready", workspace.imei().toString()});
    EXPECT_EQ(colleague.code, 0);
    EXPECT_THAT(colleague.err, testing::AllOf(Has("e11-crew2"), Has("[member-left-out]")));
    EXPECT_EQ(workspace.run({"ready", workspace.imei(1).toString()}).code, 1);
}

TEST(Members, OneDocumentMayStandForTheGroupOfEveryStation)
{
    const ExampleWorkspace workspace;
    useAllMembers(workspace);
    QFile::remove(workspace.file("documents/groups/station-north.xml"));
    replaceIn(workspace.file("documents/groups/station-south.xml"), "sip:station-south@", "sip:station-{{station}}@");
    EXPECT_EQ(membersIn(workspace.wanted(5), "station-south").size(), 5);
    EXPECT_TRUE(membersIn(workspace.wanted(), "station-north").contains(person("l12-crew1")));
    EXPECT_FALSE(membersIn(workspace.wanted(), "station-north").contains(person("e21-crew1")));
}

TEST(Members, InFormatOneTheEntryIsFilledForTheHandsetsUserAndTheUpgradeNamesIt)
{
    const ExampleWorkspace workspace;
    replaceIn(workspace.folder.settingsFile(), "format = 2", "format = 1");
    EXPECT_TRUE(membersIn(workspace.wanted(), "fireground").contains(person("e11-crew1")));
    EXPECT_FALSE(membersIn(workspace.wanted(), "fireground").contains(person("e11-crew2")));
    EXPECT_THAT(workspace.wanted().keys().filter("/Ext/"), Not(IsEmpty()));
    EXPECT_THAT(workspace.run({"ready"}).err, Has("[handsets] takes effect only"));
    EXPECT_THAT(workspace.run({"upgrade", "--dry-run"}).out, Has("fireground.xml:10: warning"));
}

TEST(Members, ATreeOfMoreThan5000LeavesIsToldWithItsCause)
{
    const ExampleWorkspace workspace;
    const QStringList check{"ready", workspace.imei().toString()};
    hire(workspace, 600);
    EXPECT_EQ(workspace.run(check).err, "");
    useAllMembers(workspace);
    ASSERT_GT(workspace.wanted().size(), 5000);
    for (const QStringList& command :
         {check, {"plan", check.back()}, {"export", "-o", workspace.path("b.zip"), "--imei", check.back()}})
        EXPECT_THAT(workspace.run(command).err,
                    testing::AllOf(Has("all 612 members"), Has("\"needed\""), Has("[large-tree]")));
}

TEST(Members, XcapServesThemAllToUsersAndAdministrators)
{
    ExampleXcapServer site;
    EXPECT_EQ(listedIn(site.get(Dispatch).body).size(), 12);
    site.token = site.tokenFor(person("e11-crew1"));
    EXPECT_EQ(listedIn(site.get(Dispatch).body).size(), 12);
    EXPECT_THAT(site.get(Dispatch).body, Not(Has("{{")));
}

TEST(Members, AWriteByXcapKeepsTheTemplate)
{
    const ExampleXcapServer site;
    const QByteArray group = replaced(site.get(Dispatch).body, "Engine 21 Driver", "Chauffeur");
    const Curled written = site.put(Dispatch, "vnd.oma.poc.groups", group);
    ASSERT_EQ(written.status, 200);
    EXPECT_EQ(site.get(Dispatch).tag, written.tag);
    hire(site, 1);
    EXPECT_EQ(listedIn(site.get(Dispatch).body).size(), 13);
    EXPECT_THAT(site.get(Dispatch).body, Has("Chauffeur"));
    EXPECT_THAT(contentOf(site.file("documents/groups/dispatch.xml")), Not(Has("e21-crew1")));
    EXPECT_EQ(site.put(Dispatch, "vnd.oma.poc.groups", group).status, 409);
}

TEST(Members, ArePublishedAndAPullLeavesTheirTemplate)
{
    const ExampleXcapServer server;
    QFile::remove(server.file("documents/groups/dispatch.xml"));
    const ExampleWorkspace office;
    hire(office, 2);
    const QString file = office.file("documents/groups/dispatch.xml");
    const QByteArray before = contentOf(file);
    const QStringList remote{"--url", server.server->url(), "--token-file", office.write("token", server.token)};
    ASSERT_EQ(office.run(QStringList{"xcap", "publish", file} + remote).code, 0);
    EXPECT_EQ(listedIn(server.get(Dispatch).body).size(), 14);

    server.put(Dispatch, "vnd.oma.poc.groups", replaced(server.get(Dispatch).body, ">Dispatch<", ">Alarm<"));
    EXPECT_EQ(office.run(QStringList{"xcap", "pull", "--group", person("dispatch")} + remote).code, 0);
    EXPECT_EQ(contentOf(file), replaced(before, ">Dispatch<", ">Alarm<"));
}

} // namespace mcx::test
