#include "bundle/BundleSource.h"
#include "readiness/FleetStatus.h"
#include "support/ExampleStation.h"
#include "support/Service.h"

#include <QFile>

#include <pty.h>
#include <unistd.h>

namespace mcx::test {
namespace {

struct Issuing : testing::Test, ExampleStation {
    Issuing() { keepMembersByHand(*this); }

    void leaveOutOfTheGroups() const { setCell(0, column::User, "sip:newcomer@fire.example.org"); }
    JournalEntry lastEntry() const { return must(Journal(folder.privateFolder()).entries()).back(); }
    DeviceStatus status() const { return must(fleetStatus(*load())).front(); }
    QStringList listening(const QStringList& command) const
    {
        return command + QStringList{"-w", folder.path(), "--listen", "127.0.0.1:0", "--json"};
    }
    /// Lets the handset call a command of ours, and gives the result.
    QJsonObject call(Running& running)
    {
        radio.account.url = running.event().value("url").toString();
        must(ue::callServer(radio));
        return running.event();
    }

    ue::Handset radio = handset();
};

} // namespace

TEST_F(Issuing, AReadyHandsetIsToBeIssuedOnlyOnceItIsWritten)
{
    const Report preview = push(radio, {Action::Preview});
    EXPECT_EQ(preview.toJson()["ready"], false);
    EXPECT_EQ(preview.toJson().value("target")["ready"], true);
    EXPECT_THAT(preview.verdict(), Not(Has("to be issued")));
    for (const Action action : {Action::Push, Action::Push, Action::Preview}) {
        const Report report = push(radio, {action});
        EXPECT_EQ(report.toJson()["ready"], true);
        EXPECT_THAT(report.verdict(), Has("to be issued"));
    }
    EXPECT_EQ(lastEntry().standing, Standing::Ready);
    EXPECT_TRUE(status().mayBeIssued());
}

TEST_F(Issuing, FormatTwoWritesNothingThatIsNotReady)
{
    leaveOutOfTheGroups();
    const Report report = push(radio);
    EXPECT_EQ(report.outcome, Outcome::Refused);
    EXPECT_THAT(report.findings, HasCode(code::GroupRefuses));
    EXPECT_THAT(held(radio), IsEmpty());
}

TEST_F(Issuing, FormatOneWritesItAndSaysEverywhereThatItIsNotReady)
{
    useFormatOne();
    leaveOutOfTheGroups();
    const Report report = push(radio);
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_EQ(report.toJson()["ready"], false);
    EXPECT_THAT(report.verdict(), Has("do not issue"));
    EXPECT_EQ(run({"history", "--json"}).array().last()["readiness"], "not-ready");
    EXPECT_THAT(lastEntry().detail, Has("does not list the user"));
    EXPECT_EQ(status().state, DeviceState::Current);
    EXPECT_EQ(run({"fleet", "list", "--status", "--json"}).array().first()["readiness"], "not-ready");
    EXPECT_THAT(run({"fleet", "report", "--format", "csv"}).out, Has(",not-ready,"));
    EXPECT_THAT(run({"fleet", "report"}).out, Has("<tr class=\"failed\">\n<td>352099001000013"));

    run({"export", "-o", path("b.zip")});
    const DeviceSource::Target bundled = must(BundleSource(must(Bundle::open(path("b.zip"), {}))).target(imei()));
    EXPECT_EQ(bundled.readiness.standing, Standing::NotReady);
    EXPECT_THAT(bundled.findings, HasCode(code::GroupRefuses));
}

TEST_F(Issuing, ASuspensionIsWrittenAndNotToBeIssued)
{
    replaceIn(file("documents/roles/firefighter/mcptt-profile.xml"), "<Status>true", "<Status>false");
    const Report report = push(radio);
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_EQ(report.standing(), Standing::Suspended);
    EXPECT_FALSE(status().mayBeIssued());
}

TEST_F(Issuing, AFailedPushIsNotReady)
{
    radio.behaviour = faulty("refuse=1");
    EXPECT_EQ(push(radio).standing(), Standing::NotReady);
}

TEST_F(Issuing, ARestoreIsReadyOnlyIfItGivesWhatTheHandsetShouldHold)
{
    push(radio);
    setCell(0, column::Name, "Another");
    const qint64 first = push(radio).snapshot;
    const Report stale = push(radio, {Action::Restore, first});
    EXPECT_EQ(stale.outcome, Outcome::Verified);
    EXPECT_THAT(stale.summary(), Has("earlier settings were put back"));
    EXPECT_EQ(stale.standing(), Standing::NotReady);
    EXPECT_EQ(push(radio, {Action::Restore, stale.snapshot}).standing(), Standing::Ready);
    EXPECT_TRUE(status().mayBeIssued());
}

TEST_F(Issuing, AScriptsEmptyRestoreGetsAWarning)
{
    push(radio);
    Running restoring(programPath("mcxconf"), listening({"restore"}));
    const QJsonObject result = call(restoring);
    EXPECT_EQ(result["outcome"], "verified");
    EXPECT_EQ(result["ready"], false);
    EXPECT_THAT(restoring.finish().err, Has("[empty-snapshot]"));
}

TEST_F(Issuing, OnATerminalAnEmptyRestoreIsAskedAboutFirst)
{
    push(radio);
    for (const auto& [answer, outcome] : {std::pair("n\n", "refused"), {"y\n", "verified"}}) {
        int keyboard = 0;
        int terminal = 0;
        ASSERT_EQ(openpty(&keyboard, &terminal, nullptr, nullptr, nullptr), 0);
        ASSERT_EQ(::write(keyboard, answer, 2), 2);
        Running restoring("sh", QStringList{"-c", R"(exec "$@" < "$0")", ttyname(terminal), programPath("mcxconf")}
                                    + listening({"restore"}));
        EXPECT_EQ(call(restoring)["outcome"], outcome);
        EXPECT_THAT(restoring.finish().err, Has("[y/N]"));
        EXPECT_EQ(held(radio).isEmpty(), *answer == 'y');
        close(keyboard);
        close(terminal);
    }
}

TEST_F(Issuing, DeletingAPermissionsLeafTurnsItOff)
{
    push(radio);
    QFile::remove(file("documents/roles/firefighter/mcvideo-profile.xml"));
    const Report report = push(radio, {Action::Preview});
    const auto change = std::ranges::find(
        report.changes, "mcvideo-user-profile/1/Common/MCVideoGroupCall/EmergencyCall/Enabled", &LeafChange::path);
    ASSERT_NE(change, report.changes.end());
    EXPECT_TRUE(change->turnsEmergencyOff);
}

TEST_F(Issuing, AnMoThatHasNoDocumentAnyMoreIsTold)
{
    EXPECT_THAT(push(radio).findings, IsEmpty());
    QFile::remove(file("documents/mcdata/ue-config.xml"));
    const Findings findings = push(radio).findings;
    ASSERT_THAT(findings, HasCode(code::StaleMo));
    EXPECT_EQ(findings.back().path, "mcdata-ue-config");
}

TEST_F(Issuing, ClearingEmptiesTheNamedHandsetAndCanBeTakenBack)
{
    push(radio);
    const Leaves before = held(radio);
    setCell(0, column::User, {});
    EXPECT_THAT(push(radio).findings, HasCode(code::Spare));
    EXPECT_EQ(status().state, DeviceState::OutOfDate);
    Running clearing(programPath("mcxconf"), listening({"clear", imei().toString()}));
    EXPECT_EQ(call(clearing)["outcome"], "verified");
    EXPECT_EQ(clearing.finish().code, 0);
    EXPECT_THAT(held(radio), IsEmpty());
    EXPECT_EQ(status().state, DeviceState::Cleared);
    EXPECT_FALSE(status().mayBeIssued());

    radio.account.url = url;
    push(radio, {Action::Restore});
    EXPECT_EQ(held(radio), before);
}

TEST_F(Issuing, ClearingTurnsAwayAHandsetThatWasNotNamed)
{
    push(radio);
    Running clearing(programPath("mcxconf"), listening({"clear", imei(1).toString()}));
    EXPECT_EQ(call(clearing)["outcome"], "refused");
    EXPECT_EQ(held(radio), wanted());
}

TEST_F(Issuing, AHandsetIsKnownByEitherImei)
{
    const Imei second = must(Imei::parse("352099003000011"));
    setCell(0, column::SecondImei, second.toString());
    radio.account.deviceId = second.deviceId();
    const Report report = push(radio);
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_EQ(report.imei, imei());
    EXPECT_TRUE(status().mayBeIssued());
    run({"export", "-o", path("b.zip")});
    EXPECT_EQ(run({"ready", "--bundle", path("b.zip"), second.toString()}).code, 0);
}

} // namespace mcx::test
