#include "base/Files.h"
#include "dm/AccountFiles.h"
#include "support/ExampleStation.h"

#include <set>

namespace mcx::test {
namespace {

/// Few MOs, so that a fault can be tried at every step.
const QByteArray SmallModel = "mos = ['mcptt-ue-config', 'mcptt-user-profile', 'mcptt-service-config']\n";

/// Gives a UE an older configuration, so that a push has to add, replace and delete.
void age(ue::Handset& handset)
{
    handset.tree.remove("MCS/mcptt-service-config/OffNetwork");
    handset.tree.remove("MCS/mcptt-user-profile/1/OnNetwork/MCPTTGroupList/3");
    plant(handset, "MCS/mcptt-user-profile/1/Common/MCPTTUserID", "sip:before@example.org");
    plant(handset, "MCS/mcptt-user-profile/1/OnNetwork/MCPTTGroupList/7/Entry/MCPTTGroupID", "sip:stale@example.org");
}

ue::Handset agedHandset(ExampleStation& site)
{
    site.useSmallModel(SmallModel);
    ue::Handset handset = site.handset();
    site.push(handset);
    age(handset);
    return handset;
}

void expectTruthful(const Report& report, const ue::Handset& handset, const Leaves& before, const Leaves& wanted)
{
    if (report.outcome == Outcome::Verified || report.outcome == Outcome::Unchanged) {
        EXPECT_EQ(held(handset), wanted);
    } else if (report.outcome != Outcome::Partial) {
        EXPECT_EQ(held(handset), before);
    }
}

void expectConvergence(ExampleStation& site, ue::Handset& handset)
{
    handset.behaviour = {};
    EXPECT_LE(site.push(handset).outcome, Outcome::Unchanged);
    EXPECT_EQ(held(handset), site.wanted());
}

/// Carries so many of the server's messages to a UE. Gives false if the session ended before.
bool talk(ue::Handset& handset, int messages)
{
    ue::Client client(handset);
    std::optional<dm::Packet> packet = client.start();
    for (; packet && messages > 0; --messages)
        packet = must(client.receive(post(client.url(), *packet)));
    return packet.has_value();
}

} // namespace

TEST(Faults, EachEndsWithTheOutcomeThatIsTrue)
{
    struct Case {
        const char* fault;
        Outcome outcome;
        const char* cause;
    };
    for (const auto& [fault, outcome, cause] : {Case{"forget", Outcome::Restored, "Read back"},
                                                {"corrupt", Outcome::Partial, "Read back"},
                                                {"refuse-delete", Outcome::Restored, "status 405"},
                                                {"full=3", Outcome::Restored, "the UE is full"},
                                                {"lack=OffNetwork", Outcome::Restored, "status 405"},
                                                {"omit-status", Outcome::Restored, "no status"}}) {
        SCOPED_TRACE(fault);
        ExampleStation site;
        ue::Handset handset = agedHandset(site);
        const Leaves before = held(handset);
        handset.behaviour = faulty(fault);
        const Report report = site.push(handset);
        EXPECT_EQ(outcomeName(report.outcome), outcomeName(outcome));
        EXPECT_THAT(firstError(report.findings)->message, testing::AllOf(Has(cause), Has("./MCS/")));
        expectTruthful(report, handset, before, site.wanted());
        expectConvergence(site, handset);
    }
}

TEST(Faults, AnMoThatTheModelPromisesAndTheUeLacksIsAFailure)
{
    ExampleStation site;
    ue::Handset handset = site.handset(faulty("lack=mcvideo-ue-config"));
    const Report report = site.push(handset);
    EXPECT_EQ(report.outcome, Outcome::Restored);
    EXPECT_THAT(firstError(report.findings)->message, Has("./MCS/mcvideo-ue-config"));
    EXPECT_THAT(held(handset), IsEmpty());
}

TEST(Faults, RefusingAnyOneCommandIsRestored)
{
    ExampleStation site;
    ue::Handset handset = agedHandset(site);
    const Leaves before = held(handset);
    int refused = 1;
    for (;; ++refused) {
        handset.behaviour = faulty("refuse=" + num(refused));
        const Report report = site.push(handset);
        expectTruthful(report, handset, before, site.wanted());
        if (report.outcome != Outcome::Restored)
            break;
    }
    EXPECT_EQ(held(handset), site.wanted());
    EXPECT_GT(refused, 20);
}

TEST(Faults, DroppingTheLinkAtEachMessageIsNeverVerified)
{
    ExampleStation site;
    ue::Handset handset = agedHandset(site);
    const Leaves before = held(handset);
    std::set<Outcome> seen;
    for (int messages = 1; talk(handset, messages); ++messages) {
        const ue::Handset asDropped = handset;
        // The UE's return ends its old session.
        talk(handset, 1000);
        const Report dropped = site.nextReport();
        seen.insert(dropped.outcome);
        expectTruthful(dropped, asDropped, before, site.wanted());
        EXPECT_LE(site.nextReport().outcome, Outcome::Unchanged);
        ASSERT_EQ(held(handset), site.wanted());
        age(handset);
    }
    EXPECT_THAT(seen, ElementsAre(Outcome::Refused, Outcome::Partial));
}

TEST(Faults, ASilentUeIsPartialAndItsLastGoodSnapshotStaysTheOneToRestore)
{
    ExampleStation site({}, std::chrono::milliseconds(1500));
    site.useSmallModel(SmallModel);
    ue::Handset handset = site.handset();
    plant(handset, "MCS/mcptt-ue-config/Name", "as issued");
    handset.behaviour = faulty("silent=9");
    const Report silent = site.push(handset);
    EXPECT_EQ(silent.outcome, Outcome::Partial);
    EXPECT_THAT(silent.summary(), Has("Do not issue this UE"));
    EXPECT_GT(held(handset).size(), 5);

    handset.behaviour = faulty("refuse=2");
    const Report restored = site.push(handset);
    EXPECT_EQ(restored.outcome, Outcome::Restored);
    EXPECT_EQ(restored.snapshot, silent.snapshot);
    EXPECT_EQ(held(handset), (Leaves{{"mcptt-ue-config/Name", "as issued"}}));
}

TEST(Faults, KillingMcxconfAtEachMessageLeavesTheTruthInTheJournal)
{
    ExampleStation site;
    ue::Handset handset = agedHandset(site);
    const Leaves before = held(handset);
    for (int messages = 1;; ++messages) {
        {
            Running push(programPath("mcxconf"),
                         {"push", "--listen", "127.0.0.1:0", "--json", "-w", site.folder.path()});
            handset.account.url = push.event()["url"].toString();
            if (!talk(handset, messages))
                break;
        }
        if (held(handset) != before) {
            EXPECT_EQ(must(Journal(site.folder.privateFolder()).entries()).back().outcome, Outcome::Partial);
        }
        handset.account.url = site.url;
        expectConvergence(site, handset);
        age(handset);
    }
    EXPECT_EQ(held(handset), site.wanted());
}

TEST(Faults, WithAFullDiskNothingIsWritten)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    site.push(handset);
    age(handset);
    const Leaves before = held(handset);
    // First the database cannot be written at all; then it can, but cannot grow by a snapshot.
    for (const qint64 blocks : {qint64{1}, QFileInfo(site.file(".mcxconf/state.sqlite")).size() / 512}) {
        Running push("sh", {"-c",
                            "trap '' XFSZ; ulimit -f " + num(blocks)
                                + "; exec \"$0\" push --listen 127.0.0.1:0 --json --count 1 -w \"$1\"",
                            programPath("mcxconf"), site.folder.path()});
        handset.account.url = push.event()["url"].toString();
        [[maybe_unused]] const auto call = ue::callServer(handset);
        EXPECT_EQ(push.event()["outcome"], "refused");
        const Ran ran = push.finish();
        EXPECT_EQ(ran.code, 3);
        EXPECT_THAT(ran.err, Has("state-database"));
        EXPECT_EQ(held(handset), before);
    }
    handset.account.url = site.url;
    expectConvergence(site, handset);
}

TEST(Faults, TwoProcessesShareAWorkspaceButNeverOneUe)
{
    ExampleStation site;
    Running other(programPath("mcxconf"), {"push", "--listen", "127.0.0.1:0", "--json", "-w", site.folder.path()});
    const QString otherUrl = other.event()["url"].toString();
    ue::Handset here = site.handset({}, 0);
    ue::Handset there = site.handset({}, 1);
    there.account.url = otherUrl;
    {
        const std::jthread meanwhile([&] { EXPECT_TRUE(ue::callServer(there)); });
        EXPECT_EQ(site.push(here).outcome, Outcome::Verified);
    }
    EXPECT_EQ(other.event()["outcome"], "verified");
    EXPECT_EQ(site.run({"history", "--json"}).array().size(), 2);

    ASSERT_TRUE(talk(there, 2));
    there.account.url = site.url;
    EXPECT_THAT(firstError(site.push(there).findings)->message, Has("Another mcxconf"));
}

} // namespace mcx::test
