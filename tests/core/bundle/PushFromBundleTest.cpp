#include "base/Files.h"
#include "dm/AccountFiles.h"
#include "support/ExampleStation.h"

namespace mcx::test {
namespace {

struct PushFromBundle : testing::Test {
    PushFromBundle() { workspace.useSmallModel("mos = ['mcptt-user-profile']"); }

    QString make(const QString& name, const QStringList& options = {}) const
    {
        EXPECT_EQ(workspace.run(QStringList{"export", "-o", workspace.path(name)} + options).code, 0);
        return workspace.path(name);
    }
    static ue::Handset handsetWith(const Ran& account)
    {
        return must(ue::Handset::open({}, must(dm::accountFromJson(account.object()))));
    }
    QStringList account() const { return {"account", workspace.imei().toString(), "--url", "http://127.0.0.1/"}; }

    const ExampleWorkspace workspace;
    const QStringList secret{"--passphrase-file", workspace.write("phrase", "x")};
};

} // namespace

TEST_F(PushFromBundle, WithoutAccountsItSaysSoAndMakesNoKeyUnasked)
{
    const OtherLaptop laptop;
    const QStringList plain{"--bundle", make("plain.zip")};
    EXPECT_THAT(cli({"verify", plain.back()}).out, Has("no accounts"));
    ue::Handset handset = handsetWith(workspace.run(account()));
    const Served served = serveOnce(handset, QStringList{"push"} + plain);
    EXPECT_EQ(served.result["findings"].toArray().at(0)["code"], "no-account");
    EXPECT_THAT(served.ran.err, Not(Has("credentials are wrong")));
    EXPECT_THAT(cli(account() + plain).err, Has("no-account"));
    EXPECT_THAT(cli(QStringList{"account", "--format", "ca"} + plain).err, Has("no-account"));
    EXPECT_THAT(cli(QStringList{"push", "--listen", "127.0.0.1:0", "--tls"} + plain).err, Has("no-account"));
    EXPECT_THAT(filesBelow(laptop.path(), "keys.json"), IsEmpty());

    cli(QStringList{"account", workspace.imei().toString(), "--factory",
                    workspace.write("a.json", workspace.run(account()).out)}
        + plain);
    EXPECT_EQ(serveOnce(handset, QStringList{"push"} + plain).result["outcome"], "verified");
    EXPECT_THAT(contentOf(filesBelow(laptop.path(), "keys.json").value(0)).simplified(), Has("\"masters\": [ ]"));
}

TEST_F(PushFromBundle, AKeyOfTheLaptopsOwnIsMadeWhenAskedFor)
{
    const QStringList plain{"--bundle", make("plain.zip")};
    ue::Handset own = handsetWith(cli(account() + plain + QStringList{"--own-key"}));
    EXPECT_EQ(serveOnce(own, QStringList{"push"} + plain).result["outcome"], "verified");
    ue::Handset administrators = handsetWith(workspace.run(account()));
    EXPECT_THAT(serveOnce(administrators, QStringList{"push"} + plain).ran.err,
                testing::AllOf(Has("no account"), Not(Has("credentials are wrong"))));
}

TEST_F(PushFromBundle, AReceivedFolderVouchesForACheckAloudAndNotForAPush)
{
    const QString bundle = make("b.zip");
    const OtherLaptop laptop;
    const auto inFolder = [&](const QStringList& arguments) {
        return tool(programPath("mcxconf"), arguments, {}, workspace.folder.path());
    };
    const Ran verified = inFolder({"verify", bundle});
    EXPECT_EQ(verified.code, 0);
    EXPECT_THAT(verified.err, Has("this workspace"));
    EXPECT_THAT(inFolder({"push", "--bundle", bundle, "--serial", "none"}).err,
                Has("error: The signer is not trusted"));
    EXPECT_THAT(inFolder({"push", "--bundle", bundle, "--serial", "none", "-w", "."}).err,
                Has("warning: The signer is trusted only"));
}

TEST_F(PushFromBundle, APassphraseFileAlwaysEncrypts)
{
    const QString earlier = make("a.zip", secret);
    workspace.setCell(0, "name", "Newer");
    EXPECT_THAT(contentOf(make("b.zip", secret + QStringList{"--changed-since", earlier})), Not(Has("manifest.json")));
}

TEST_F(PushFromBundle, AnOlderOneIsToldBeforeAnyUeConnectsAndANewOneWithOldValuesIsNot)
{
    const QStringList options = secret + QStringList{"--accounts", "http://127.0.0.1/"};
    const auto push = [&](const QString& bundle) { return QStringList{"push", "--bundle", bundle} + secret; };
    ue::Handset handset = handsetWith(workspace.run(account()));
    const QByteArray fleet = contentOf(workspace.folder.fleetFile());
    const QString first = make("1.zip", options);
    workspace.setCell(0, "name", "Newer");
    const QString second = make("2.zip", options);
    must(writeFile(workspace.folder.fleetFile(), fleet));
    const QString third = make("3.zip", options);

    for (const QString& bundle : {first, second, third}) {
        const Served served = serveOnce(handset, push(bundle));
        EXPECT_EQ(served.result["outcome"], "verified");
        EXPECT_THAT(served.ran.err, Not(Has("old-bundle")));
    }
    EXPECT_THAT(cli(push(second) + QStringList{"--serial", "none"}).err, Has("old-bundle"));
}

TEST_F(PushFromBundle, ACertificateForAnotherAddressIsToldBeforehand)
{
    for (const auto& [host, fits] : {std::pair("10.9.8.7", false), {"127.0.0.1", true}}) {
        const QString bundle = make("b.zip", secret + QStringList{"--accounts", QString("https://%1/").arg(host)});
        Running push(programPath("mcxconf"),
                     QStringList{"push", "--bundle", bundle, "--listen", "127.0.0.1:0", "--tls", "--json"} + secret);
        push.event();
        push.process.terminate();
        EXPECT_EQ(push.finish().err.contains("[tls]"), !fits);
    }
}

} // namespace mcx::test
