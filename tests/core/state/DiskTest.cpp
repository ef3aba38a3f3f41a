#include "base/Files.h"
#include "state/AccountStatus.h"
#include "state/Database.h"
#include "support/ExampleStation.h"

namespace mcx::test {
namespace {

JournalEntry entryAt(Imei imei, int day, Outcome outcome, const QString& by = "admin@office")
{
    JournalEntry entry = JournalEntry::begin(imei, Action::Push);
    entry.time = QDate(2026, 3, day).startOfDay(Qt::UTC);
    entry.outcome = outcome;
    entry.by = by;
    return entry;
}

std::vector<int> daysOf(const Journal& journal)
{
    std::vector<int> days;
    for (const JournalEntry& entry : must(journal.entries()))
        days.push_back(entry.time.date().day());
    return days;
}

} // namespace

TEST(Disk, AFolderThatCannotBeReadIsAnErrorAndNoEmptyOne)
{
    for (const char* name :
         {"documents/groups", "documents/roles/firefighter", "documents/roles", "documents", "models"})
        for (const QFile::Permissions left : {QFile::Permissions(), QFile::Permissions(QFile::ReadOwner)}) {
            const ExampleWorkspace workspace;
            workspace.useFormatOne();
            must(writeFile(workspace.folder.modelFile("unused"), "format = 1"));
            const QFile::Permissions before = QFile::permissions(workspace.file(name));
            QFile::setPermissions(workspace.file(name), left);
            const Ran ran = unprivileged({"export", "-o", workspace.path("b.zip"), "-w", workspace.folder.path()});
            QFile::setPermissions(workspace.file(name), before);
            EXPECT_EQ(ran.code, 1) << name;
            EXPECT_THAT(ran.err, testing::AllOf(Has(name), Has("Permission denied")));
        }
}

TEST(Disk, ALinkThatLeadsNowhereIsAnErrorAndNothingIsDeleted)
{
    ExampleStation site;
    site.useFormatOne();
    ue::Handset handset = site.handset();
    site.push(handset);
    QDir(site.file("documents/groups")).removeRecursively();
    QFile::link(site.path("unmounted"), site.file("documents/groups"));
    const Leaves before = held(handset);
    const Report report = site.push(handset);
    EXPECT_EQ(report.outcome, Outcome::Refused);
    EXPECT_THAT(said(report), testing::AllOf(Has("documents/groups"), Has("unmounted")));
    EXPECT_EQ(held(handset), before);
}

TEST(Disk, AFileOfTheWorkspaceThatIsADanglingLinkIsNotTakenToBeAbsent)
{
    for (const auto& [name, command] : {std::pair("fleet.csv", QStringList{"fleet", "list"}),
                                        {".mcxconf", {"history"}},
                                        {".mcxconf/keys.json", {"keys", "public"}},
                                        {"xcap.toml", {"xcap", "publish"}}}) {
        const ExampleWorkspace workspace;
        tool("rm", {"-rf", workspace.file(name)});
        QFile::link(workspace.path("unmounted"), workspace.file(name));
        const Ran ran = workspace.run(command);
        EXPECT_EQ(ran.code, 1) << name;
        EXPECT_THAT(ran.err, Has("[cannot-read]")) << name;
    }
}

TEST(Disk, AFolderLinkedIntoTwoRolesServesBoth)
{
    const ExampleWorkspace workspace;
    const Leaves firefighter = workspace.wanted(0);
    const Leaves officer = workspace.wanted(4);
    QDir().rename(workspace.file("documents/groups"), workspace.path("groups"));
    for (const char* role : {"firefighter", "officer"})
        QFile::link(workspace.path("groups"), workspace.file("documents/roles/") + role + "/groups");
    EXPECT_EQ(workspace.wanted(0), firefighter);
    EXPECT_EQ(workspace.wanted(4), officer);
    EXPECT_THAT(workspace.run({"validate"}).out, Not(Has("[tie]")));
}

TEST(Disk, AFolderReachedTwiceOrInALoopCountsOnce)
{
    const ExampleWorkspace workspace;
    QFile::link("groups", workspace.file("documents/current"));
    QFile::link("..", workspace.file("documents/mcptt/up"));
    EXPECT_EQ(workspace.run({"ready"}).code, 0);
}

TEST(Disk, APrivateFolderThatCannotBeReadIsNoEmptyHistory)
{
    const ExampleWorkspace workspace;
    must(Journal(workspace.folder.privateFolder()).record(entryAt(workspace.imei(), 1, Outcome::Partial)));
    QFile::setPermissions(workspace.folder.privateFolder(), {});
    for (const QStringList& command : {QStringList{"history"}, {"fleet", "list", "--status"}}) {
        const Ran ran = unprivileged(command + QStringList{"-w", workspace.folder.path()});
        EXPECT_EQ(ran.code, 1);
        EXPECT_THAT(ran.err, testing::AllOf(Has(".mcxconf"), Has("Permission denied")));
    }
    must(makeFolder(workspace.folder.privateFolder(), Access::OwnerOnly));
}

TEST(Disk, AFileThatWasNotStoredIsNotCalledWritten)
{
    for (const QString failing : {"file", "folder"}) {
        const Scratch scratch;
        const QString file = scratch.write("a.ddf", "old");
        const Ran ran = tool("env", {"LD_PRELOAD=" + programPath("libfailing-sync.so"), "FAILING_SYNC=" + failing,
                                     "ASAN_OPTIONS=verify_asan_link_order=0", programPath("mcxconf"), "model",
                                     "export-ddf", "-o", file});
        EXPECT_EQ(ran.code, 1);
        EXPECT_THAT(ran.err, Has("Input/output error"));
        EXPECT_EQ(contentOf(file) == "old", failing == u"file");
    }
}

TEST(Disk, TheDatabaseAlsoSyncsItsFolder)
{
    const Scratch scratch;
    constexpr int extra = 3;
    EXPECT_EQ(must(Database::change(scratch.path(), "PRAGMA synchronous", {})).at(0).at(0).toInt(), extra);
}

TEST(Clock, SetBackItDoesNotHideAHalfWrittenHandset)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    site.push(handset);
    must(Journal(site.folder.privateFolder()).record(entryAt(site.imei(), 1, Outcome::Partial)));
    EXPECT_EQ(site.run({"fleet", "list", "--status", "--json"}).array().at(0)["status"], "failed");
    EXPECT_EQ(site.run({"history", "--json"}).array().at(1)["outcome"], "partial");
}

TEST(Clock, OrdersEntriesOnlyBetweenComputers)
{
    const ExampleWorkspace workspace;
    const Journal journal(workspace.folder.privateFolder());
    const auto theirs = [&](int day) { return entryAt(workspace.imei(), day, Outcome::Verified, "tech@van"); };
    for (const int day : {10, 20})
        must(journal.record(entryAt(workspace.imei(), day, Outcome::Verified)));
    must(journal.merge({theirs(15), theirs(28)}));
    must(journal.merge({theirs(2)}));
    must(journal.record(entryAt(workspace.imei(), 21, Outcome::Verified)));
    EXPECT_THAT(daysOf(journal), ElementsAre(10, 15, 20, 28, 2, 21));
}

TEST(Locks, OneThatAPowerCutLeftDoesNotKeepAUeOut)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    site.write("workspace/.mcxconf/" + site.imei().toString() + ".lock", "1\nmcxconf\nanother-host\n");
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
}

TEST(Disk, TrustedSignersThatCannotBeReadAreNotNone)
{
    const OtherLaptop laptop;
    cli({"trust", QString(64, 'a')});
    QFile::setPermissions(laptop.path("mcxconf/trusted"), {});
    EXPECT_THAT(unprivileged({"trust"}).err, Has("[cannot-read]"));
    must(makeFolder(laptop.path("mcxconf/trusted"), Access::OwnerOnly));
}

TEST(History, ExportedDuringAReplacementItIsCompletedByALaterExport)
{
    const ExampleWorkspace workspace;
    const Journal journal(workspace.folder.privateFolder());
    JournalEntry during = entryAt(workspace.imei(), 1, Outcome::Verified, "tech@van");
    JournalEntry after = during;
    during.newAccount = QString("abc") + Unacknowledged;
    after.newAccount = "abc";
    must(journal.merge({during}));
    EXPECT_EQ(must(journal.merge({after})), 1);
    EXPECT_EQ(must(journal.merge({during})), 0);
    EXPECT_EQ(must(journal.entries()).front().newAccount, "abc");
}

} // namespace mcx::test
