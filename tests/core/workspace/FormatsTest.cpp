#include "base/Files.h"
#include "bundle/Bundle.h"
#include "dm/AccountFiles.h"
#include "mapping/Retired.h"
#include "state/Database.h"
#include "support/ExampleStation.h"
#include "xcap/Tokens.h"

// tests/data/format-N holds what was written in that format. It never changes: every later release must open it.
namespace mcx::test {
namespace {

const QString FirstDevice = "352099001000013";

struct Stored : Scratch {
    explicit Stored(int format = 1)
    {
        tool("cp", {"-r", sourcePath("tests/data/format-" + num(format) + "/."), path()});
        tool("mv", {path("workspace/private"), path("workspace/.mcxconf")});
    }
    Ran run(const QStringList& arguments) const { return cli(arguments + QStringList{"-w", path("workspace")}); }
    /// Runs a command that listens, for one call from the handset, and gives the outcome and the findings.
    QByteArray serve(ue::Handset& handset, const QStringList& arguments) const
    {
        Running running(
            programPath("mcxconf"),
            arguments + QStringList{"-w", path("workspace"), "--listen", "127.0.0.1:0", "--count", "1", "--json"});
        handset.account.url = running.event()["url"].toString();
        must(ue::callServer(handset, {}));
        const QByteArray outcome = running.event()["outcome"].toString().toUtf8();
        return outcome + '\n' + running.finish().err;
    }
    ue::Handset blankHandset() const
    {
        return must(ue::Handset::open(
            {}, must(dm::accountFromJson(QJsonDocument::fromJson(contentOf(path("account.json"))).object()))));
    }
    Leaves leaves() const { return leavesOf(contentOf(path("leaves.txt"))); }
};

} // namespace

TEST(Formats, AStoredWorkspaceOpensWithItsModelKeysAndState)
{
    const Stored stored;
    EXPECT_EQ(cli({"validate", stored.path("workspace")}).code, 0);
    // Each leaf is still there, at the path that it has now. New ones, such as defaults, stand beside them.
    const Leaves now = leavesOf(stored.run({"convert", "--device", FirstDevice, "--format", "list"}).out);
    const BundlePtr bundle = must(Bundle::open(stored.path("plain.zip"), {}));
    const mo::Node old = must(bundle->mos(bundle->members().front()));
    for (const mo::Node& mo : old.children()) {
        const Table& table = bundle->model(bundle->members().front())->table(*findType(mo.name()));
        inCurrentLayout(mo, table).forEachLeaf(
            [&](const QString& path, const mo::Node& leaf) {
                EXPECT_EQ(now.value(path, "absent"), leaf.value) << path.toStdString();
            },
            mo.name());
    }
    EXPECT_EQ(now["mcptt-ue-config/Common/MaxPrivateCalls"], stored.leaves()["mcptt-ue-config/Common/MaxPrivateCalls"]);
    EXPECT_EQ(stored.run({"account", FirstDevice, "--url", "http://127.0.0.1:7484/dm"}).object(),
              QJsonDocument::fromJson(contentOf(stored.path("account.json"))).object());
    EXPECT_THAT(stored.run({"fleet", "list", "--status", "--json"}).out, Has("\"out-of-date\""));

    const Folder folder = must(Folder::open(stored.path("workspace")));
    const Journal journal(folder.privateFolder());
    const JournalEntry last = must(journal.entries()).back();
    EXPECT_EQ(last.action, Action::Read);
    EXPECT_EQ(leavesOf(must(journal.snapshot(last.snapshot, last.imei))), stored.leaves());
    EXPECT_EQ(must(xcap::Tokens(folder).list()).at(0).user, "sip:control@fire.example.org");
}

TEST(Formats, StoredBundlesHistoryAndKeysOpen)
{
    const Stored stored;
    for (const char* name : {"plain.zip", "encrypted.zip"}) {
        const BundlePtr bundle = must(Bundle::open(stored.path(name), [] { return QString("format one"); }));
        must(bundle->verify());
        EXPECT_EQ(leavesOf(must(bundle->mos(bundle->members().front()))), stored.leaves());
    }
    EXPECT_EQ(must(readHistoryFile(stored.path("history.json"))).front().outcome, Outcome::Verified);
    const ExampleWorkspace fresh;
    EXPECT_EQ(
        fresh.run({"keys", "restore", stored.path("keys.backup"), "--passphrase-file", stored.write("p", "format one")})
            .code,
        0);
    EXPECT_EQ(fresh.run({"keys", "public"}).out, stored.run({"keys", "public"}).out);
}

TEST(Formats, AStoredBundleIsPushedAsItIsWithAWarning)
{
    const Stored stored;
    ue::Handset handset = stored.blankHandset();
    EXPECT_THAT(stored.serve(handset, {"push", "--bundle", stored.path("encrypted.zip"), "--passphrase-file",
                                       stored.write("p", "format one")}),
                testing::AllOf(Has("verified\n"), Has("[old-layout]"), Has("[readiness-unknown]")));
    EXPECT_EQ(stored.run({"ready", "--json", "--bundle", stored.path("plain.zip")}).array().at(0)["readiness"],
              "unchecked");
    EXPECT_EQ(leavesOf(*handset.tree.child("Radio")), stored.leaves());
}

TEST(Formats, AStoredSnapshotIsRestoredAndTheNextPushLeavesNoStaleLeaf)
{
    const Stored stored;
    ue::Handset handset = stored.blankHandset();
    const qint64 snapshot = must(Journal(stored.path("workspace/.mcxconf")).entries()).back().snapshot;
    EXPECT_THAT(stored.serve(handset, {"restore", "--snapshot", num(snapshot)}), Has("verified\n"));
    EXPECT_EQ(leavesOf(*handset.tree.child("Radio")), stored.leaves());

    EXPECT_THAT(stored.serve(handset, {"push"}), Has("verified\n"));
    EXPECT_EQ(leavesOf(*handset.tree.child("Radio")),
              leavesOf(stored.run({"convert", "--device", FirstDevice, "--format", "list"}).out));
}

TEST(Formats, AStoredJournalKeepsItsEntriesWhenItIsMigrated)
{
    const Stored stored;
    const QJsonArray before = stored.run({"history", "--json"}).array();
    ue::Handset handset = stored.blankHandset();
    stored.serve(handset, {"push"});
    QJsonArray after = stored.run({"history", "--json"}).array();
    EXPECT_NE(after.takeAt(after.size() - 1)["readiness"], "unchecked");
    EXPECT_EQ(after, before);
    EXPECT_EQ(before[0]["readiness"], "unchecked");
}

TEST(Formats, TheSecondFormatsOpenWithTheirReadiness)
{
    const Stored stored(2);
    const auto words = [](const QJsonArray& entries) {
        QStringList all;
        for (const QJsonValue each : entries)
            all.append(each["readiness"].toString());
        return all;
    };
    EXPECT_EQ(stored.run({"validate"}).code, 0);
    EXPECT_THAT(words(stored.run({"ready", "--json"}).array()), ElementsAre("ready", "not-ready", "spare"));
    const QJsonArray bundled = stored.run({"ready", "--json", "--bundle", stored.path("plain.zip")}).array();
    EXPECT_THAT(words(bundled), ElementsAre("ready", "not-ready"));
    EXPECT_THAT(bundled[1]["findings"][0]["message"].toString(), Has("Accepted: Joins the group next week"));
    EXPECT_EQ(stored.run({"ready", "--bundle", stored.path("plain.zip"), "352099003000011"}).code, 0);
    EXPECT_THAT(words(stored.run({"history", "--json"}).array()), ElementsAre("ready", "spare"));
    const std::vector<JournalEntry> history = must(readHistoryFile(stored.path("history.json")));
    EXPECT_EQ(history.at(0).standing, Standing::Ready);
    EXPECT_EQ(history.at(1).action, Action::Clear);
}

TEST(Formats, TheThirdFormatsKeepTheirQuirksAndWhatWasRevoked)
{
    const Stored stored(3);
    EXPECT_EQ(stored.run({"keys", "status", "--json"}).array().at(0)["account"], "replaced");
    EXPECT_NE(must(readHistoryFile(stored.path("history.json"))).back().newAccount, "");
    const BundlePtr bundle = must(Bundle::open(stored.path("accounts.zip"), [] { return QString("format three"); }));
    ue::Handset handset = stored.blankHandset();
    EXPECT_EQ(bundle->accounts(bundle->members().front().imei).at(1).fingerprint(), handset.account.fingerprint());
    EXPECT_THAT(stored.serve(handset, {"push"}),
                testing::AllOf(Has("verified\n"), Has("[option-off]"), Has("[account-replaced]")));

    QDir(stored.path("workspace/.mcxconf")).removeRecursively();
    EXPECT_EQ(stored.run({"keys", "public"}).code, 1);
    ASSERT_EQ(stored
                  .run({"keys", "restore", stored.path("keys.backup"), "--passphrase-file",
                        stored.write("p", "format three")})
                  .code,
              0);
    EXPECT_EQ(stored.run({"keys", "public"}).out.trimmed(), bundle->signer.text().toLatin1());
    ue::Handset ended = must(ue::Handset::open({}, must(dm::loadAccount(stored.path("ended.json")))));
    EXPECT_EQ(serveOnce(ended, {"push", "-w", stored.path("workspace")}).result["authenticated"], false);
}

TEST(Formats, AStoredChangeIsUndoneAndWhatWasPushedIsKnown)
{
    const Stored stored(4);
    EXPECT_EQ(stored.run({"ready"}).code, 0);
    EXPECT_THAT(stored.run({"changes"}).out, Has("sip:hazmat@brigade.test: added"));
    ASSERT_EQ(stored.run({"undo"}).code, 0);
    EXPECT_FALSE(QFile::exists(stored.path("workspace/documents/groups/hazmat.xml")));
    EXPECT_THAT(stored.run({"changes", "--json"}).array(), IsEmpty());
}

TEST(Formats, ANewerOneIsRefusedByNameAndLeftUntouched)
{
    for (const QString name : {"workspace.toml", "models/radio.toml", ".mcxconf/keys.json", ".mcxconf/state.sqlite"}) {
        const Stored stored;
        const QString file = stored.path("workspace/" + name);
        // SQLite keeps user_version in bytes 60 to 63.
        QByteArray newer = contentOf(file);
        must(
            writeFile(file, name.endsWith("sqlite")
                                ? newer.replace(63, 1, "\x09")
                                : newer.replace("format = 1", "format = 9").replace("\"format\": 1", "\"format\": 9")));
        const Ran ran = stored.run({"account", FirstDevice, "--url", "http://127.0.0.1/dm"});
        EXPECT_EQ(ran.code, 1) << name.toStdString();
        EXPECT_THAT(ran.err, testing::AllOf(Has("[newer-format]"), Has(name.toUtf8())));
        EXPECT_EQ(contentOf(file), newer);
    }
}

} // namespace mcx::test
