#include "base/Files.h"
#include "support/Service.h"

namespace mcx::test {
namespace {

constexpr size_t Officer = 4;

struct Groups : testing::Test {
    void change(const QStringList& command) const
    {
        const Ran ran = site.run(command);
        EXPECT_EQ(ran.code, 0) << ran.err.toStdString();
        const Ran valid = cli({"validate", "--strict", site.folder.path()});
        EXPECT_EQ(valid.code, 0) << valid.out.toStdString();
    }
    void expectRefused(const QStringList& command, const char* why) const
    {
        const auto before = filesOf(site.folder.path());
        const Ran ran = site.run(command);
        EXPECT_EQ(ran.code, 1);
        EXPECT_THAT(ran.err, Has(why));
        EXPECT_TRUE(filesOf(site.folder.path()) == before);
    }
    qsizetype timesNamed(size_t row, const QString& part, const QString& group) const
    {
        return valuesAt(site.wanted(row), part).count(person(group));
    }

    ExampleWorkspace site;
};

} // namespace

TEST_F(Groups, ARoleGetsOneInEveryServiceThatItCarriesAndNoOther)
{
    change({"group", "add", "hazmat", "--service", "mcdata", "--role", "officer"});
    EXPECT_EQ(timesNamed(Officer, "^mcptt-user.*OnNetwork.*GroupList", "hazmat"), 1);
    EXPECT_EQ(timesNamed(Officer, "^mcdata-user.*OnNetwork.*GroupList", "hazmat"), 1);
    EXPECT_EQ(timesNamed(Officer, "^mcvideo|Implicit|OffNetwork", "hazmat"), 0);
    EXPECT_THAT(membersIn(site.wanted(Officer), "hazmat").keys(), ElementsAre(person("e11-officer")));
    EXPECT_EQ(timesNamed(0, "", "hazmat"), 0);
}

TEST_F(Groups, OneCanBeJoinedAtOnceUsedOffNetworkAndTakeTheEmergencies)
{
    change({"group", "add", "hazmat", "--role", "officer"});
    change({"group", "give", "hazmat", "--role", "Officer", "--join", "--off-network", "--emergency"});
    EXPECT_EQ(timesNamed(Officer, "ImplicitAffiliations", "hazmat"), 3);
    EXPECT_EQ(timesNamed(Officer, "user-profile.*OffNetwork", "hazmat"), 3);
    EXPECT_EQ(timesNamed(Officer, "Emergency|Imminent", "dispatch")
                  + timesNamed(Officer, "Emergency|Imminent", "command"),
              0);
    EXPECT_EQ(membersIn(site.wanted(Officer), "hazmat").size(), 3);
    EXPECT_EQ(site.run({"ready"}).code, 0);

    change({"group", "give", "hazmat", "--role", "officer", "--no-join", "--no-off-network"});
    EXPECT_EQ(timesNamed(Officer, "Implicit|user-profile.*OffNetwork", "hazmat"), 0);
}

TEST_F(Groups, GivingAndTakingOneLeavesTheFilesAsTheyWere)
{
    const auto before = filesOf(site.folder.path());
    for (const QStringList& who : {QStringList{"--role", "firefighter"}, {"--user", "Engine 11 Crew 1"}}) {
        change(QStringList{"group", "give", "Command", "--join"} + who);
        EXPECT_THAT(groupsIn(site.wanted()), testing::Contains("command"));
        change(QStringList{"group", "take", "command"} + who);
        EXPECT_TRUE(filesOf(site.folder.path()) == before);
    }
}

TEST_F(Groups, APersonGetsOneAloneAndStillFollowsTheirRoleAndRow)
{
    change({"group", "give", "command", "--user", person("e11-crew1")});
    EXPECT_THAT(groupsIn(site.wanted(1)), Not(testing::Contains("command")));
    change({"group", "add", "hazmat", "--role", "firefighter"});
    site.setCell(0, "station", "south");
    EXPECT_THAT(groupsIn(site.wanted()), ElementsAre("command", "dispatch", "fireground", "hazmat", "station-south"));
}

TEST_F(Groups, APersonsCopiesGoOnceTheirRoleHasTheGroupToo)
{
    change({"group", "give", "command", "--user", "e11-crew1"});
    change({"group", "give", "command", "--role", "firefighter"});
    EXPECT_FALSE(QFile::exists(site.file("documents/roles/firefighter/people")));
}

TEST_F(Groups, APersonsCopiesAreToldWhereTheyMissAnEditOrAreLostWithTheRole)
{
    change({"group", "give", "command", "--user", "e11-crew1", "--emergency", "--join", "--off-network"});
    change({"rename", person("e11-crew1"), person("anna")});
    EXPECT_THAT(site.run({"role", "remove", "firefighter", "--move-to", "officer", "--dry-run"}).err,
                Has("loses their own profiles"));
    replaceIn(site.file("documents/roles/firefighter/mcptt-profile.xml"), "<Status>true", "<Status>false");
    EXPECT_THAT(cli({"validate", site.folder.path()}).out,
                Has("people/anna@fire.example.org/mcptt-profile.xml:7: warning"));
}

TEST_F(Groups, AnEmergencyGroupThatComesFromAColumnFollowsIt)
{
    change({"group", "give", "station-north", "--user", "e11-crew1", "--emergency"});
    site.setCell(0, "station", "south");
    EXPECT_GT(timesNamed(0, "Emergency", "station-south"), 0);
    EXPECT_EQ(timesNamed(0, "user-profile", "station-north"), 0);
}

TEST_F(Groups, AnUndoThatWouldLeaveAHandsetNotReadyIsRefused)
{
    change({"role", "add", "cadet", "--like", "firefighter"});
    site.setCell(0, column::Role, "cadet");
    expectRefused({"undo"}, "--force");
}

TEST_F(Groups, WhoeverLosesOneIsNoLongerWrittenOutInIt)
{
    change({"group", "take", "station-north", "--user", "control"});
    EXPECT_THAT(contentOf(site.file("documents/groups/station-north.xml")), Not(Has("sip:control@")));
}

TEST_F(Groups, OneWithWrittenOutMembersAdmitsThoseWhoGetIt)
{
    writeOutMembers(site, "command");
    change({"group", "give", "command", "--role", "firefighter", "--emergency"});
    EXPECT_THAT(membersIn(site.wanted(), "command").keys(), ElementsAre(person("e11-crew1")));
}

TEST_F(Groups, TheLastOffNetworkGroupTakesThePermissionWithIt)
{
    change({"group", "give", "fireground", "--role", "firefighter", "--no-off-network"});
    EXPECT_EQ(site.run({"ready", "--json"}).array().at(0)["abilities"]["mcptt-off-network"], "no");
}

TEST_F(Groups, RemovingOneTakesItOutOfEveryDocument)
{
    change({"group", "give", "command", "--everyone", "--emergency"});
    change({"group", "remove", "fireground"});
    for (const QByteArray& content : filesOf(site.folder.path()))
        EXPECT_FALSE(content.contains("sip:fireground@"));
}

TEST_F(Groups, WhatWouldBreakAnEmergencyCallOrCannotBeDoneIsRefused)
{
    expectRefused({"group", "remove", "dispatch"}, "emergencies go to");
    expectRefused({"group", "take", "dispatch", "--user", "e11-crew1"}, "emergencies go to");
    expectRefused({"group", "remove", "station-south"}, "from a column");
    expectRefused({"group", "add", "Dispatch"}, "exists already");
    expectRefused({"group", "add", "control"}, "would become one");
    replaceIn(site.file("documents/roles/firefighter/mcptt-profile.xml"), "N2>8", "N2>2");
    expectRefused({"group", "give", "command", "--role", "firefighter", "--join"}, "MaxAffiliationsN2");
    expectRefused({"group", "give", "command", "--role", "oficer"}, "firefighter, officer");
    replaceIn(site.file("documents/groups/command.xml"), "allow-MCPTT-emergency-call>true",
              "allow-MCPTT-emergency-call>false");
    expectRefused({"group", "give", "command", "--role", "firefighter", "--emergency"}, "--force");
}

TEST_F(Groups, NoneIsAddedAtAServersAddress)
{
    expectRefused({"group", "add", "mcvideo"}, "a server");
}

TEST_F(Groups, AUserWithTheAddressOfAGroupOrAServerIsReported)
{
    site.setCell(0, "user", person("command"));
    site.setCell(1, "user", person("mcptt"));
    EXPECT_THAT(cli({"validate", site.folder.path()}).out,
                testing::AllOf(Has("command@fire.example.org\" is both a user and a group"),
                               Has("mcptt@fire.example.org\" is a server")));
}

TEST_F(Groups, AFolderThatIsLinkedIntoTwoRolesIsNotChangedForOne)
{
    QFile::link(site.file("documents/roles/firefighter"), site.file("documents/roles/cadet"));
    expectRefused({"group", "give", "command", "--role", "cadet"}, "through a link");
    expectRefused({"role", "remove", "cadet"}, "through a link");
}

TEST_F(Groups, WrittenOutMembersBecomeATemplateWithNoOtherChange)
{
    const QString file = site.file("documents/groups/command.xml");
    const QByteArray pattern = contentOf(file).replace(">officer<", ">{{role}}<");
    useAllMembers(site);
    writeOutMembers(site, "command");
    const Leaves before = site.wanted(Officer);
    EXPECT_THAT(cli({"validate", site.folder.path()}).out, Has("from-fleet"));
    change({"group", "from-fleet"});
    EXPECT_EQ(contentOf(file), pattern);
    EXPECT_EQ(site.wanted(Officer), before);
}

TEST_F(Groups, MembersStayWrittenOutWhereTheFleetWouldAddOne)
{
    writeOutMembers(site, "station-north");
    hire(site, 1);
    const auto before = filesOf(site.folder.path());
    EXPECT_THAT(site.run({"group", "from-fleet"}).err, Has("would add Crew 1"));
    EXPECT_TRUE(filesOf(site.folder.path()) == before);
}

TEST_F(Groups, ANewRoleMakesReadyHandsets)
{
    change({"role", "add", "Cadet", "--like", "firefighter"});
    change({"role", "add", "clerk", "--group", "command", "--group", "dispatch"});
    site.setCell(0, column::Role, "cadet");
    site.setCell(1, column::Role, "clerk");
    EXPECT_EQ(site.run({"ready"}).code, 0);
    EXPECT_EQ(groupsIn(site.wanted(0)), groupsIn(site.wanted(2)));
    EXPECT_THAT(groupsIn(site.wanted(1)), ElementsAre("command", "dispatch"));
}

TEST_F(Groups, ARoleGoesOnlyWithASuccessorForItsPeople)
{
    expectRefused({"role", "remove", "firefighter"}, "--move-to");
    change({"role", "remove", "firefighter", "--move-to", "officer"});
    EXPECT_FALSE(QFile::exists(site.file("documents/roles/firefighter")));
    EXPECT_THAT(groupsIn(site.wanted()), testing::Contains("command"));
}

} // namespace mcx::test
