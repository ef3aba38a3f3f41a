#include "base/Crypto.h"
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

enum class Start { Blank, Used };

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

} // namespace

/// Each fault meets a UE that has never had a session, and one with older settings.
class EachStart : public testing::TestWithParam<Start> {
protected:
    EachStart() { site.useSmallModel(SmallModel); }

    bool isBlank() const { return GetParam() == Start::Blank; }

    ue::Handset start()
    {
        ue::Handset handset = site.handset();
        if (!isBlank()) {
            site.push(handset);
            age(handset);
        }
        return handset;
    }

    ExampleStation site;
};
INSTANTIATE_TEST_SUITE_P(Faults, EachStart, testing::Values(Start::Blank, Start::Used),
                         [](const auto& each) { return each.param == Start::Blank ? "Blank" : "Used"; });

TEST_P(EachStart, EachFaultEndsWithTheOutcomeThatIsTrue)
{
    struct Case {
        const char* fault;
        Outcome blank;
        Outcome used;
        const char* cause;
    };
    for (const auto& [fault, blank, used, cause] :
         {Case{"forget", Outcome::Restored, Outcome::Restored, "Read back"},
          {"corrupt", Outcome::Restored, Outcome::Partial, "Read back"},
          {"refuse-delete", Outcome::Verified, Outcome::Restored, "status 405"},
          {"full=3", Outcome::Restored, Outcome::Restored, "the UE is full"},
          {"lack=OffNetwork", Outcome::Restored, Outcome::Restored, "status 405"},
          {"omit-status", Outcome::Restored, Outcome::Restored, "no status"}}) {
        SCOPED_TRACE(fault);
        ue::Handset handset = start();
        const Leaves before = held(handset);
        handset.behaviour = faulty(fault);
        const Report report = site.push(handset);
        EXPECT_EQ(outcomeName(report.outcome), outcomeName(isBlank() ? blank : used));
        if (report.outcome != Outcome::Verified) {
            EXPECT_THAT(firstError(report.findings)->message, testing::AllOf(Has(cause), Has("./MCS")));
        }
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

TEST_P(EachStart, RefusingAnyOneCommandIsRestored)
{
    if (isBlank())
        site.useModel("mos = ['mcptt-ue-config']");
    ue::Handset handset = start();
    const Leaves before = held(handset);
    int refused = 1;
    for (;; ++refused) {
        handset.behaviour = faulty("refuse=" + num(refused));
        const Report report = site.push(handset);
        if (report.outcome != Outcome::Restored)
            break;
        EXPECT_EQ(held(handset), before);
    }
    EXPECT_GT(refused, 15);
    expectConvergence(site, handset);
}

TEST_P(EachStart, DroppingTheLinkAtEachMessageIsNeverVerifiedAndTheNextPushFinishes)
{
    std::set<Outcome> seen;
    for (int messages = 1;; ++messages) {
        SCOPED_TRACE(messages);
        ue::Handset handset = start();
        const Leaves before = held(handset);
        handset.behaviour = faulty("drop=" + num(messages));
        const Report dropped = site.pushUntilGone(handset);
        if (site.lastCall)
            break;
        seen.insert(dropped.outcome);
        expectTruthful(dropped, handset, before, site.wanted());
        expectConvergence(site, handset);
    }
    EXPECT_THAT(seen, ElementsAre(Outcome::Refused, Outcome::Partial));
}

TEST_P(EachStart, AUeThatComesBackEndsItsOldSession)
{
    ue::Handset handset = start();
    ASSERT_TRUE(talk(handset, 1));
    EXPECT_THAT(said(site.push(handset)), Has("broke off the session"));
    EXPECT_EQ(site.nextReport().outcome, Outcome::Verified);
}

TEST_P(EachStart, AfterSilenceTheLastGoodSnapshotStaysTheOneToRestore)
{
    ue::Handset handset = start();
    Leaves before;
    Report silent;
    for (int at = 1; held(handset).size() < before.size() + 5 || at == 1; ++at) {
        handset.behaviour = {};
        site.push(handset);
        handset.tree.remove(isBlank() ? "MCS" : "MCS/mcptt-user-profile");
        before = held(handset);
        handset.behaviour = faulty("silent=" + num(at));
        silent = site.pushUntilGone(handset);
    }
    EXPECT_EQ(silent.outcome, Outcome::Partial);
    EXPECT_THAT(silent.summary(), Has("Do not issue this UE"));

    handset.behaviour = faulty("refuse=2");
    const Report restored = site.push(handset);
    EXPECT_EQ(restored.outcome, Outcome::Restored);
    EXPECT_EQ(restored.snapshot, silent.snapshot);
    EXPECT_EQ(held(handset), before);
}

TEST(Faults, SilenceIsNoticed)
{
    ExampleStation site({}, std::chrono::milliseconds(1500));
    ue::Handset handset = site.handset(faulty("silent=1"));
    EXPECT_THAT(said(site.push(handset)), Has("went silent"));
}

TEST_P(EachStart, KillingMcxconfAtEachMessageLeavesTheTruthInTheJournal)
{
    for (int messages = 1;; ++messages) {
        ue::Handset handset = start();
        const Leaves before = held(handset);
        {
            Running push(programPath("mcxconf"),
                         {"push", "--listen", "127.0.0.1:0", "--json", "-w", site.folder.path()});
            handset.account.url = push.event()["url"].toString();
            if (!talk(handset, messages)) {
                EXPECT_EQ(held(handset), site.wanted());
                break;
            }
        }
        if (held(handset) != before) {
            EXPECT_EQ(must(Journal(site.folder.privateFolder()).entries()).back().outcome, Outcome::Partial);
        }
        handset.account.url = site.url;
        expectConvergence(site, handset);
    }
}

TEST_P(EachStart, WithAFullDiskNothingIsWritten)
{
    ue::Handset handset = start();
    // First the database cannot be written at all; then it can, but cannot grow by a snapshot, unless that is empty.
    std::vector<qint64> limits{1};
    if (!isBlank()) {
        for (int i = 0; i < 40; ++i)
            plant(handset, "MCS/mcptt-ue-config/Acme" + num(i), randomBytes(200).toHex());
        limits.push_back(QFileInfo(site.file(".mcxconf/state.sqlite")).size() / 512);
    }
    const Leaves before = held(handset);
    for (const qint64 blocks : limits) {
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
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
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
