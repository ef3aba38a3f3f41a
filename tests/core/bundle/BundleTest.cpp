#include "base/Crypto.h"
#include "base/Files.h"
#include "bundle/Export.h"
#include "dm/AccountFiles.h"
#include "mo/Tnds.h"
#include "planning/Fingerprint.h"
#include "support/ExampleStation.h"
#include "support/Service.h"
#include "zip/ZipWriter.h"

namespace mcx::test {
namespace {

using Entries = std::vector<std::pair<QByteArray, QByteArray>>;

QString exported(const ExampleWorkspace& workspace, const QString& name, const QStringList& options = {})
{
    const Ran ran = workspace.run(QStringList{"export", "-o", workspace.path(name)} + options);
    if (ran.code != 0)
        throw std::runtime_error(ran.err.toStdString());
    return workspace.path(name);
}

BundlePtr opened(const QString& file)
{
    return must(Bundle::open(file, [] { return Result<QString>(QString("open sesame")); }));
}

Entries entriesOf(const QString& file)
{
    const auto zip = must(ZipReader::open(file));
    Entries entries;
    for (const QByteArray& name : zip->names())
        entries.emplace_back(name, must(zip->read(name, 1 << 24)));
    return entries;
}

QByteArray zipOf(const Entries& entries)
{
    QByteArray bytes;
    ZipWriter zip([&](QByteArrayView more) {
        bytes += more;
        return Result<>();
    });
    for (const auto& [name, content] : entries)
        must(zip.add(name, packForZip(content)));
    must(zip.finish());
    return bytes;
}

} // namespace

TEST(Bundle, HoldsEachDevicesMosAndEachDistinctMoOnce)
{
    const ExampleWorkspace workspace;
    for (const QStringList& options : {QStringList(), {"--wbxml"}, {"--per-device"}, {"--per-device", "--wbxml"}}) {
        const BundlePtr bundle = opened(exported(workspace, "b.zip", options));
        ASSERT_EQ(bundle->members().size(), 12U);
        for (size_t row = 0; row < 12; ++row) {
            const Bundle::Member& member = *bundle->find(workspace.imei(row));
            EXPECT_EQ(leavesOf(must(bundle->mos(member))), workspace.wanted(row));
            EXPECT_EQ(member.fingerprint, fingerprint(must(bundle->mos(member))));
            EXPECT_EQ(member.files.size() == 1, options.contains("--per-device"));
        }
        QSet<QByteArray> contents;
        for (const auto& [name, content] : entriesOf(bundle->file))
            contents.insert(content);
        EXPECT_EQ(size_t(contents.size()), entriesOf(bundle->file).size());
    }
}

TEST(Bundle, TheSameInputGivesTheSameBytes)
{
    const ExampleWorkspace workspace;
    const QByteArray first = contentOf(exported(workspace, "a.zip"));
    tool("touch", {"-d", "2001-01-01", workspace.folder.fleetFile()});
    ASSERT_EQ(tool("env", {"TZ=Asia/Tokyo", "QT_HASH_SEED=7", programPath("mcxconf"), "export", "-o", "../b.zip"}, {},
                   workspace.folder.path())
                  .code,
              0);
    EXPECT_TRUE(contentOf(workspace.path("b.zip")) == first);
}

TEST(Bundle, SelectsByRoleModelImeiAndChange)
{
    const ExampleWorkspace workspace;
    workspace.useModel("root = './Acme'");
    const auto count = [&](const QStringList& options) {
        return opened(exported(workspace, "b.zip", options))->members().size();
    };
    EXPECT_EQ(count({"--role", "Officer"}), 3U);
    EXPECT_EQ(count({"--model", "radio"}), 1U);
    EXPECT_EQ(opened(workspace.path("b.zip"))
                  ->model(opened(workspace.path("b.zip"))->members()[0])
                  ->mo(*documentTypes()[0])
                  .path,
              "Acme/mcs-ue-init-config");
    EXPECT_EQ(count({"--imei", workspace.imei(1).toString(), "--imei-file",
                     workspace.write("list", "35209900100003\r\n352099001000047\r\n")}),
              3U);
    EXPECT_EQ(workspace.run({"export", "-o", workspace.path("c.zip"), "--role", "oficer"}).code, 1);

    const QString before = exported(workspace, "before.zip");
    workspace.setCell(2, "name", "Renamed");
    EXPECT_EQ(count({"--changed-since", before}), 1U);
    const Ran difference = cli({"diff", before, exported(workspace, "after.zip", {"--wbxml"})});
    EXPECT_EQ(difference.code, 1);
    EXPECT_THAT(difference.out,
                testing::AllOf(Has("352099001000039 mcptt-user-profile/1/Common/UserAliases/1/UserAlias: \"Engine 11 "
                                   "Driver\" -> \"Renamed\""),
                               Not(Has("352099001000013"))));
    EXPECT_EQ(cli({"diff", before, before}).code, 0);
    EXPECT_THAT(cli({"diff", before, workspace.path("b.zip")}).out, Has("352099001000013: removed"));
}

TEST(Bundle, SecretsRequireEncryption)
{
    const ExampleWorkspace workspace;
    const QString file = workspace.path("b.zip");
    EXPECT_THAT(workspace.run({"export", "-o", file, "--accounts", "http://127.0.0.1/dm"}).err,
                Has("needs-encryption"));
    workspace.addCredential("key", "hush");
    EXPECT_THAT(workspace.run({"export", "-o", file}).err, Has("needs-encryption"));
    EXPECT_THAT(workspace.run({"export", "-o", file, "--encrypt"}).err, Has("passphrase is needed"));
    EXPECT_FALSE(QFile::exists(file));
    EXPECT_FALSE(opened(exported(workspace, "plain.zip", {"--allow-plain-key"}))->encrypted);

    exported(workspace, "b.zip", {"--encrypt", "--passphrase-file", workspace.write("phrase", "open sesame\r\n")});
    EXPECT_THAT(contentOf(file), Not(Has("manifest.json")));
    EXPECT_EQ(leavesOf(must(opened(file)->mos(opened(file)->members()[0]))), workspace.wanted());
    EXPECT_THAT(cli({"verify", file, "--passphrase-file", workspace.write("wrong", "x")}).err,
                Has("passphrase is wrong"));
}

TEST(Bundle, AFailedOrCancelledExportLeavesTheEarlierFile)
{
    const ExampleWorkspace workspace;
    const QString file = workspace.write("out/b.zip", "earlier");
    EXPECT_THAT(exportBundle(*workspace.load(), {file}, [](qint64, qint64) { return false; }).findings,
                HasCode(code::Cancelled));
    EXPECT_EQ(tool("sh",
                   {"-c", "trap '' XFSZ; ulimit -f 20; exec \"$0\" export -o \"$1\"", programPath("mcxconf"), file}, {},
                   workspace.folder.path())
                  .code,
              1);
    workspace.setCell(10, "prose_id", "");
    EXPECT_THAT(workspace.run({"export", "-o", file}).err, Has("device 352099001000112"));
    EXPECT_EQ(contentOf(file), "earlier");
    EXPECT_THAT(QDir(workspace.path("out")).entryList(QDir::Files | QDir::Hidden), ElementsAre("b.zip"));
}

TEST(Bundle, AnyChangedAddedOrMissingEntryFails)
{
    const ExampleWorkspace workspace;
    const Entries entries = entriesOf(exported(workspace, "b.zip", {"--imei", workspace.imei().toString()}));
    const auto verdict = [&](const Entries& altered) {
        return cli({"verify", workspace.write("c.zip", zipOf(altered))}).code;
    };
    EXPECT_EQ(verdict(entries), 0);
    for (size_t i = 0; i < entries.size(); ++i) {
        SCOPED_TRACE(entries[i].first.toStdString());
        Entries altered = entries;
        altered[i].second += ' ';
        EXPECT_EQ(verdict(altered), 1);
        altered.insert(altered.begin(), entries[i]);
        EXPECT_EQ(verdict(altered), 1);
        std::erase_if(altered, [&](const auto& entry) { return entry.first == entries[i].first; });
        EXPECT_EQ(verdict(altered), 1);
    }
    Entries more = entries;
    more.emplace_back("extra.xml", "x");
    EXPECT_EQ(verdict(more), 1);
}

TEST(Bundle, ASignerMustBeTrustedFirst)
{
    const ExampleWorkspace workspace;
    const QString file = exported(workspace, "b.zip");
    const QByteArray key = workspace.run({"keys", "public"}).out.trimmed();
    const OtherLaptop laptop;
    const Ran untrusted = cli({"verify", file});
    EXPECT_EQ(untrusted.code, 1);
    EXPECT_THAT(untrusted.err, testing::AllOf(Has("not trusted yet"), Has("mcxconf trust " + key)));
    EXPECT_EQ(cli({"extract", file, "-o", laptop.path("out")}).code, 1);
    EXPECT_EQ(cli({"trust", key}).code, 0);
    EXPECT_EQ(cli({"verify", file}).code, 0);
    EXPECT_EQ(cli({"trust", "--remove", key}).code, 0);
    EXPECT_EQ(cli({"verify", file}).code, 1);
}

TEST(Bundle, ExtractWritesAFolderADeviceAndCannotBeLedOutside)
{
    const ExampleWorkspace workspace;
    const QString file = exported(workspace, "b.zip");
    ASSERT_EQ(cli({"extract", file, "-o", workspace.path("out")}).code, 0);
    EXPECT_EQ(QDir(workspace.path("out")).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot).size(), 12);
    EXPECT_EQ(leavesOf(cli(QStringList{"convert", "--format", "list"}
                           + filesBelow(workspace.path("out/352099001000013"), ".xml"))
                           .out),
              workspace.wanted());
    EXPECT_THAT(cli({"extract", file, "-o", workspace.path("out")}).err, Has("not empty"));

    // Even a trusted signer's names are not followed.
    const QByteArray seed = must(KeyStore::of(workspace.folder).open()).signingSeed;
    for (const auto& [imei, name] :
         {std::pair<QByteArray, QByteArray>("352099001000013", "../../evil.xml"), {"../evil", "mo/a.xml"}}) {
        Entries entries{
            {name, "x"},
            {"manifest.json", R"({"format":1,"devices":[{"imei":")" + imei + R"(","mos":[")" + name + "\"]}]}"},
            {"signer.pem", Signer::ofSeed(seed).pem()}};
        QByteArray sums;
        for (const auto& [each, content] : entries)
            sums += sha256(content).toHex() + "  " + each + '\n';
        entries.insert(entries.end(), {{"SHA256SUMS", sums}, {"SHA256SUMS.sig", sign(seed, sums)}});
        EXPECT_THAT(cli({"extract", workspace.write("evil.zip", zipOf(entries)), "-o", workspace.path("a/b")}).err,
                    Has("bad-bundle"));
        EXPECT_FALSE(QFile::exists(workspace.path("a")));
    }
}

TEST(Bundle, ManyEntriesMakeAZip64ThatUnzipReads)
{
    Entries entries;
    for (int i = 0; i < 70'000; ++i)
        entries.emplace_back(QByteArray::number(i), "x");
    const Scratch scratch;
    const QString file = scratch.write("a.zip", zipOf(entries));
    EXPECT_EQ(tool("unzip", {"-tq", file}).code, 0);
    EXPECT_EQ(tool("unzip", {"-Z1", file}).out.count('\n'), 70'000);
}

TEST(Bundle, ATechnicianPushesFromItAndTheResultsGoBack)
{
    const ExampleWorkspace workspace;
    const QStringList secret{"--passphrase-file", workspace.write("phrase", "open sesame")};
    const QStringList options = QStringList{"--accounts", "https://127.0.0.1:7484/dm", "--encrypt"} + secret;
    const QString older = exported(workspace, "older.zip", options);
    workspace.setCell(0, "name", "Newer");
    const QString newer = exported(workspace, "newer.zip", options);
    const QByteArray authority = workspace.run({"account", "--format", "ca"}).out;
    ue::Handset handset = must(ue::Handset::open(
        {}, must(dm::accountFromJson(
                workspace.run({"account", workspace.imei().toString(), "--url", "https://x"}).object()))));
    const QByteArray key = workspace.run({"keys", "public"}).out.trimmed();

    const OtherLaptop laptop;
    cli({"trust", key});
    const auto push = [&](const QString& bundle) {
        Running running(programPath("mcxconf"), QStringList{"push", "--bundle", bundle, "--listen", "127.0.0.1:0",
                                                            "--tls", "--count", "1", "--json"}
                                                    + secret);
        handset.account.url = running.event()["url"].toString();
        must(ue::callServer(handset, authority));
        EXPECT_EQ(running.event()["outcome"], "verified");
        return running.finish().err;
    };
    const auto states = [&] {
        EXPECT_EQ(cli({"history", "export", "-o", laptop.path("results.json")}).code, 0);
        EXPECT_THAT(workspace.run({"history", "import", laptop.path("results.json")}).out, Has("1 of "));
        const QJsonArray fleet = workspace.run({"fleet", "list", "--status", "--json"}).array();
        return fleet[0]["status"].toString() + ' ' + fleet[1]["status"].toString();
    };
    EXPECT_THAT(push(newer), Not(Has("old-bundle")));
    EXPECT_EQ(held(handset), workspace.wanted());
    EXPECT_EQ(states(), "current never-pushed");
    EXPECT_THAT(push(older), Has("old-bundle"));
    EXPECT_EQ(states(), "out-of-date never-pushed");
}

TEST(FleetReport, ShowsEachStateAndKeepsTextAsText)
{
    ExampleStation site;
    keepMembersByHand(site);
    for (const auto& [row, behaviour] :
         {std::pair(0U, ue::Behaviour()), {1U, ue::Behaviour()}, {2U, faulty("full=5")}}) {
        ue::Handset handset = site.handset(behaviour, row);
        site.push(handset);
    }
    site.setCell(1, "name", "Changed");
    site.setCell(3, column::User, "=HYPERLINK(<b>)");
    const QByteArrayList csv = site.run({"fleet", "report", "--format", "csv"}).out.split('\n');
    EXPECT_THAT(csv.mid(1, 4),
                ElementsAre(Has(",current,"), Has(",out-of-date,"), testing::AllOf(Has(",failed,"), Has("full")),
                            testing::AllOf(Has(",never-pushed,"), Has(",'=HYPER"))));
    EXPECT_THAT(site.run({"fleet", "report"}).out,
                testing::AllOf(Has("<td>Out of date</td>"), Has("(&lt;b&gt;)"), Not(Has("<b>"))));
}

} // namespace mcx::test
