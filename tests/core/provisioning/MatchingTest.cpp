#include "base/Files.h"
#include "support/Service.h"
#include "virtual-ue/Client.h"

namespace mcx::test {
namespace {

void dismiss(const ExampleWorkspace& workspace, size_t row)
{
    must(workspace.folder.changeFleet([&](Fleet& fleet) {
        fleet.remove({fleet.devices().at(row).imei});
        return Result<>();
    }));
}

} // namespace

TEST(Matching, RemovingAnyOneMemberTakesFewWrites)
{
    for (const size_t row : {1U, 12U, 41U}) {
        ExampleStation site;
        useAllMembers(site);
        replaceIn(site.folder.settingsFile(), "extensions = false", "extensions = true");
        hire(site, 30);
        ue::Handset handset = site.handset();
        site.push(handset);
        dismiss(site, row);
        EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
        EXPECT_LE(site.lastCall->writeCommands, 10);
        EXPECT_EQ(withoutEntryNames(held(handset)), withoutEntryNames(site.wanted()));
        EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
        EXPECT_EQ(site.run({"fleet", "list", "--status", "--json"}).array().at(0)["status"], "current");
    }
}

TEST(Matching, ANewMemberTakesAFreeNameAndTheirDetailsInExtTheSame)
{
    ExampleStation site;
    replaceIn(site.folder.settingsFile(), "extensions = false", "extensions = true");
    ue::Handset handset = site.handset();
    site.push(handset);
    dismiss(site, 1);
    hire(site, 3);
    ASSERT_EQ(site.push(handset).outcome, Outcome::Verified);
    const Leaves leaves = held(handset);
    EXPECT_EQ(membersIn(leaves, "fireground"), membersIn(site.wanted(), "fireground"));
    const QString entry = leaves.key(person("crew2"));
    EXPECT_EQ(leaves.value("mcs-group/Ext/mcxconf/" + entry.section('/', 1, 1) + "/Members/"
                           + entry.section('/', -2, -2) + "/Name"),
              "Crew 2");
}

TEST(Matching, TheNamesThatAnotherServerGaveAreKept)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    site.push(handset);
    mo::Node& groups = *handset.tree.find("MCS/mcs-group");
    groups.put(groups.child("1")->renamed("first"));
    groups.remove("1");
    EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
}

TEST(Matching, AnOrderThatHasAMeaningIsWritten)
{
    ExampleStation site;
    const QString file = site.file("documents/groups/fireground.xml");
    const QByteArray h264 = "<mcpttgi:encoding name=\"H264\"/>";
    const QByteArray h265 = "<mcpttgi:encoding name=\"H265\"/>";
    replaceIn(file, h264, h264 + h265);
    ue::Handset handset = site.handset();
    site.push(handset);
    replaceIn(file, h264 + h265, h265 + h264);
    site.push(handset);
    EXPECT_EQ(held(handset), site.wanted());
}

TEST(Matching, AWrongValueInAnEntryThatStaysIsStillFound)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    site.push(handset);
    dismiss(site, 1);
    const QString entry = held(handset).key(person("r22-crew1")).section('/', 0, -2);
    plant(handset, "MCS/" + entry + "/UserPriority", "7", mo::Format::Int);
    site.push(handset);
    EXPECT_EQ(held(handset)[entry + "/UserPriority"], "100");
}

TEST(Matching, ANewColleagueInOnNetworkGroupsMakesNoHandsetOutOfDate)
{
    ExampleStation site;
    ASSERT_EQ(site.run({"role", "add", "clerk", "--group", "dispatch"}).code, 0);
    ue::Handset handset = site.handset();
    site.push(handset);
    ASSERT_EQ(site.run({"enrol", NewImei, "--user", person("clerk"), "--role", "clerk", "--set", "name=Clerk"}).code,
              0);
    EXPECT_EQ(site.run({"fleet", "list", "--status", "--json"}).array().at(0)["status"], "current");
}

TEST(VirtualUe, HasStoredWhatItAnsweredWithoutRewritingItsTree)
{
    ExampleStation site;
    ue::Handset handset = must(ue::Handset::open(site.path("ue"), site.handset().account));
    const QByteArray blank = contentOf(site.path("ue/tree.xml"));
    {
        ue::Client client(handset);
        for (dm::Packet packet = client.start(); held(handset).size() < 100;)
            packet = *must(client.receive(post(client.url(), packet)));
        EXPECT_TRUE(contentOf(site.path("ue/tree.xml")) == blank);
        EXPECT_EQ(leavesOf(must(ue::Handset::storedTree(site.path("ue")))), leavesOf(handset.tree));
    }
    EXPECT_FALSE(contentOf(site.path("ue/tree.xml")) == blank);
}

} // namespace mcx::test
