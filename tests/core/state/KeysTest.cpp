#include "base/Files.h"
#include "state/KeyStore.h"
#include "support/ExampleStation.h"

namespace mcx::test {
namespace {

struct WorkspaceKeys : testing::Test {
    WorkspaceKeys() { site.useModel("[dm]\nlist = 'StructData'\ntnds = 'inline'"); }

    Ran keys(const QStringList& arguments) const { return site.run(QStringList{"keys"} + arguments); }
    QString backUp(const QString& name) const
    {
        EXPECT_EQ(keys({"backup", "-o", site.path(name)}).code, 0);
        return site.path(name);
    }
    /// As git clones it: without the private folder.
    QString clone() const
    {
        tool("cp", {"-r", site.folder.path(), site.path("clone")});
        QDir(site.path("clone/.mcxconf")).removeRecursively();
        return site.path("clone");
    }
    bool admits(ue::Handset handset) { return site.push(handset, {Action::Preview}).authenticated; }

    ExampleStation site;
};

} // namespace

TEST_F(WorkspaceKeys, AreEachDevicesOwnAndPrivateAndAskForABackup)
{
    EXPECT_NE(site.handset().account.client.password, site.handset({}, 1).account.client.password);
    EXPECT_NE(site.handset().account.server.password, site.handset({}, 1).account.server.password);
    const QStringList account{"account", site.imei().toString(), "--url", site.url};
    EXPECT_THAT(site.run(account).err, Has("keys backup"));
    backUp("backup");
    EXPECT_EQ(site.run(account).err, "");
    EXPECT_EQ(tool("stat", {"-c", "%a", site.folder.privateFolder(), site.file(".mcxconf/keys.json"),
                            site.file(".mcxconf/state.sqlite"), site.path("backup")})
                  .out,
              "700\n600\n600\n600\n");
}

TEST_F(WorkspaceKeys, AreNotInventedInAClone)
{
    const QString backup = backUp("backup");
    const QStringList there{"-w", clone()};
    for (const QStringList& command : {QStringList{"keys", "backup", "-o", site.path("new")},
                                       {"keys", "public"},
                                       {"keys", "rotate"},
                                       {"export", "-o", site.path("b.zip")},
                                       {"account", site.imei().toString(), "--url", site.url}}) {
        const Ran ran = cli(command + there);
        EXPECT_EQ(ran.code, 1);
        EXPECT_THAT(ran.err, Has("keys restore"));
    }
    EXPECT_FALSE(QFile::exists(site.path("clone/.mcxconf/keys.json")));
    ASSERT_EQ(cli(QStringList{"keys", "restore", backup} + there).code, 0);
    EXPECT_EQ(cli(QStringList{"keys", "public"} + there).out, keys({"public"}).out);
}

TEST_F(WorkspaceKeys, InFormatOneACloneDoesNotOverwriteTheRealBackup)
{
    site.useFormatOne();
    const QStringList secret{"--passphrase-file", site.write("phrase", "long words")};
    const QStringList there{"-w", clone()};
    for (const QStringList& options : {QStringList(), secret}) {
        const QStringList backup =
            QStringList{"keys", "backup", "-o", site.path("backup" + num(options.size()))} + options;
        ASSERT_EQ(site.run(backup).code, 0);
        const QByteArray real = contentOf(backup[3]);
        EXPECT_EQ(cli(backup + there).code, 1);
        EXPECT_EQ(contentOf(backup[3]), real);
        EXPECT_FALSE(QFile::exists(site.path("clone/.mcxconf/keys.json")));
        keys({"rotate"});
        EXPECT_EQ(site.run(backup).code, 0);
    }
}

TEST_F(WorkspaceKeys, OlderOnesDoNotOverwriteANewerBackup)
{
    const QStringList there{"-w", clone()};
    cli(QStringList{"keys", "restore", backUp("backup")} + there);
    keys({"rotate"});
    EXPECT_EQ(cli(QStringList{"keys", "backup", "-o", backUp("backup")} + there).code, 1);
}

TEST_F(WorkspaceKeys, AnotherWorkspacesBackupIsRefused)
{
    const ExampleWorkspace other;
    other.run({"keys", "backup", "-o", other.path("backup")});
    const QByteArray signer = keys({"public"}).out;
    EXPECT_EQ(keys({"restore", other.path("backup")}).code, 1);
    EXPECT_EQ(keys({"public"}).out, signer);
    EXPECT_EQ(keys({"restore", other.path("backup"), "--force"}).code, 0);
    EXPECT_EQ(keys({"public"}).out, other.run({"keys", "public"}).out);
}

TEST_F(WorkspaceKeys, AnOlderBackupLocksNoRotatedHandsetOut)
{
    ue::Handset early = site.handset({}, 1);
    ue::Handset handset = site.handset();
    site.push(handset);
    const QString older = backUp("older");
    keys({"rotate"});
    handset = site.handset();
    site.push(handset);

    ASSERT_EQ(keys({"restore", older}).code, 0);
    EXPECT_TRUE(admits(handset));
    EXPECT_TRUE(admits(early));
    EXPECT_EQ(site.handset().account.client.password, handset.account.client.password);
}

TEST_F(WorkspaceKeys, AreRestoredInPlaceOfALinkThatLeadsNowhere)
{
    const QString backup = backUp("backup");
    const QByteArray signer = keys({"public"}).out;
    QFile::remove(site.file(".mcxconf/keys.json"));
    QFile::link(site.path("unplugged/keys.json"), site.file(".mcxconf/keys.json"));
    EXPECT_THAT(keys({"backup", "-o", backup}).err, Has("cannot be reached"));
    const Ran restored = keys({"restore", backup});
    EXPECT_EQ(restored.code, 0);
    EXPECT_THAT(restored.err, Has("may be admitted again"));
    EXPECT_EQ(keys({"public"}).out, signer);
}

TEST_F(WorkspaceKeys, ABackupWhoseCaHasManyHostsIsStillNoOutput)
{
    QStringList hosts;
    for (int i = 0; i < 200; ++i)
        hosts.append("station-" + num(i) + ".fire.example.org");
    must(KeyStore::of(site.folder).authorityFor(hosts));
    EXPECT_THAT(site.run({"export", "-o", backUp("backup")}).err, Has("backup of keys"));
}

TEST_F(WorkspaceKeys, AnOlderBackupRevivesNothing)
{
    const ue::Handset old = site.handset();
    const QString older = backUp("older");
    keys({"rotate", "--drop-old"});
    keys({"rotate", "--signing-key", "--ca"});
    const ue::Handset ended = site.handset({}, 1);
    const QString middle = backUp("middle");
    keys({"end", site.imei(1).toString()});
    const QByteArray signer = keys({"public"}).out;
    const QByteArray authority = site.run({"account", "--format", "ca"}).out;

    EXPECT_THAT(keys({"restore", older}).err, Has("retired"));
    EXPECT_EQ(keys({"restore", middle}).code, 0);
    EXPECT_FALSE(admits(old));
    EXPECT_FALSE(admits(ended));
    EXPECT_EQ(keys({"public"}).out, signer);
    EXPECT_EQ(site.run({"account", "--format", "ca"}).out, authority);

    // Nor after the private folder is lost.
    QDir(site.folder.privateFolder()).removeRecursively();
    EXPECT_EQ(keys({"restore", older}).code, 1);
    EXPECT_EQ(keys({"restore", middle}).code, 0);
    EXPECT_FALSE(admits(ended));

    EXPECT_EQ(keys({"restore", older, "--force"}).code, 0);
    EXPECT_TRUE(admits(old));
    EXPECT_EQ(keys({"public"}).out, signer);
}

TEST_F(WorkspaceKeys, ANewerBackupLeadsAndAMissingOneIsTold)
{
    const QString older = backUp("older");
    keys({"rotate"});
    const QStringList there{"-w", clone()};
    EXPECT_THAT(cli(QStringList{"keys", "restore", older} + there).err, Has("newer key"));
    EXPECT_EQ(cli(QStringList{"keys", "restore", backUp("newer")} + there).err, "");
    const QStringList account{"account", site.imei().toString(), "--url", site.url};
    EXPECT_EQ(cli(account + there).out, site.run(account).out);
}

TEST_F(WorkspaceKeys, AreNotRotatedPastANewerOneThatIsMissing)
{
    const QString older = backUp("older");
    keys({"rotate"});
    const QStringList there{"-w", clone()};
    cli(QStringList{"keys", "restore", older} + there);
    const QByteArray record = contentOf(site.path("clone/key-ids.toml"));
    EXPECT_THAT(cli(QStringList{"keys", "rotate"} + there).err, Has("newer key"));
    EXPECT_EQ(contentOf(site.path("clone/key-ids.toml")), record);
    EXPECT_EQ(cli(QStringList{"keys", "rotate", "--force"} + there).code, 0);
}

TEST_F(WorkspaceKeys, InFormatOneAnotherWorkspacesBackupGivesAWarning)
{
    site.useFormatOne();
    const ExampleWorkspace other;
    other.run({"keys", "backup", "-o", other.path("backup")});
    EXPECT_THAT(keys({"restore", other.path("backup")}).err, Has("nothing in common"));
}

TEST_F(WorkspaceKeys, ByForceABackupAdmitsOneDevicesRetiredAccountButNoLostOnes)
{
    const ue::Handset missed = site.handset();
    const ue::Handset lost = site.handset({}, 1);
    const QString backup = backUp("backup");
    keys({"rotate", "--imei", site.imei().toString()});
    keys({"end", site.imei(1).toString()});
    EXPECT_THAT(keys({"retire"}).err, Has("1 UE(s) have not been seen"));
    EXPECT_THAT(keys({"restore", backup, "--force"}).err, Has("admitted again"));
    EXPECT_TRUE(admits(missed));
    EXPECT_FALSE(admits(lost));
}

TEST_F(WorkspaceKeys, APassphraseFileIsNoOutput)
{
    const QString file = site.write("phrase", "long words");
    for (const QStringList& command : {QStringList{"keys", "backup"}, {"export"}})
        EXPECT_EQ(site.run(command + QStringList{"-o", file, "--passphrase-file", file}).code, 1);
    EXPECT_EQ(contentOf(file), "long words");
}

TEST(StoredKeys, OneThatRelease010DroppedIsNotRevived)
{
    const ExampleWorkspace workspace;
    workspace.useFormatOne();
    const QString older = sourcePath("tests/data/format-1/workspace/private/keys.json");
    QJsonObject dropped = QJsonDocument::fromJson(contentOf(older)).object();
    const QByteArray master = dropped["masters"].toArray().at(0).toString().toLatin1();
    dropped["masters"] = QJsonArray{QString(QByteArray(32, 'k').toBase64())};
    workspace.write("workspace/.mcxconf/keys.json", QJsonDocument(dropped).toJson());
    EXPECT_EQ(workspace.run({"keys", "restore", older}).code, 0);
    EXPECT_THAT(contentOf(workspace.file(".mcxconf/keys.json")), Not(Has(master)));
}

TEST_F(WorkspaceKeys, ANewSigningKeyEndsTheTrustInOldBundles)
{
    site.run({"export", "-o", site.path("old.zip")});
    const ue::Handset handset = site.handset();
    const Ran rotated = keys({"rotate", "--signing-key"});
    EXPECT_THAT(rotated.out, Has(keys({"public"}).out.trimmed()));
    EXPECT_THAT(site.run({"verify", site.path("old.zip")}).err, Has("no longer trusted"));
    EXPECT_EQ(site.handset().account.client.password, handset.account.client.password);
}

TEST_F(WorkspaceKeys, AFactoryAccountNeedsNoImeiForItsDeviceId)
{
    const QString file = site.write(
        "factory.json",
        R"({"device_id": "urn:uuid:7", "server_id": "acme", "client": {"name": "c", "secret": "12"}, "server": {"secret": "56"}})");
    ASSERT_EQ(site.run({"account", site.imei(2).toString(), "--factory", file}).code, 0);
    EXPECT_EQ(site.run({"account", site.imei(3).toString(), "--factory", file}).code, 1);
    ue::Handset handset = site.handset({}, 2);
    ASSERT_EQ(handset.account.deviceId, "urn:uuid:7");
    EXPECT_EQ(site.push(handset).imei, site.imei(2));
    EXPECT_EQ(held(handset), site.wanted(2));

    const QStringList secret{"--passphrase-file", site.write("phrase", "x")};
    site.run(QStringList{"export", "-o", site.path("b.zip"), "--accounts", site.url} + secret);
    EXPECT_EQ(serveOnce(handset, QStringList{"push", "--bundle", site.path("b.zip")} + secret).result["outcome"],
              "unchanged");
}

} // namespace mcx::test
