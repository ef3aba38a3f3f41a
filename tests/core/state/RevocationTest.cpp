#include "base/Files.h"
#include "support/ExampleStation.h"
#include "support/PluggedPhone.h"

namespace mcx::test {
namespace {

struct Revocation : testing::Test {
    Revocation() { useScheme("md5"); }

    void useScheme(const QByteArray& auth) const
    {
        site.useSmallModel("mos = ['mcptt-ue-config']\n[dm]\nauth = '" + auth + "'");
    }
    Ran keys(const QStringList& arguments) const { return site.run(QStringList{"keys"} + arguments); }
    QString stateOf(int row = 0) const { return keys({"status", "--json"}).array().at(row)["account"].toString(); }
    /// The arguments that push from a new bundle with accounts.
    QStringList bundle(const QString& name, const QStringList& options = {}) const
    {
        const QStringList secret{"--passphrase-file", site.write("phrase", "x")};
        EXPECT_EQ(
            site.run(QStringList{"export", "-o", site.path(name), "--accounts", site.url} + secret + options).code, 0);
        return QStringList{"push", "--bundle", site.path(name)} + secret;
    }
    bool holdsNewest(ue::Handset handset) const
    {
        handset.takeNewPasswords();
        return handset.account.fingerprint() == site.handset().account.fingerprint();
    }

    ExampleStation site;
};

} // namespace

TEST_F(Revocation, APushReplacesTheAccountAndShutsALostBundleOut)
{
    ue::Handset handset = site.handset();
    const ue::Handset copy = handset;
    const QStringList lost = bundle("lost.zip");
    site.push(handset);
    EXPECT_EQ(stateOf() + ' ' + stateOf(1), "current unseen");

    keys({"rotate"});
    EXPECT_EQ(stateOf(), "old");
    EXPECT_THAT(site.push(handset, {Action::Preview}).findings, HasCode(code::BadKey));
    EXPECT_FALSE(holdsNewest(handset));
    const Report replaced = site.push(handset);
    EXPECT_EQ(replaced.toJson()["account"], "replaced");
    EXPECT_THAT(site.trace(), Not(Has(site.handset().account.server.password)));
    EXPECT_TRUE(holdsNewest(handset));
    EXPECT_EQ(stateOf(), "replaced");
    EXPECT_EQ(site.push(handset).toJson()["account"], "current");
    EXPECT_EQ(stateOf(), "current");

    EXPECT_EQ(serveOnce(handset, lost).result["authenticated"], false);
    EXPECT_FALSE(handset.account.server.key() == copy.account.server.key());
    ue::Handset thief = copy;
    EXPECT_FALSE(site.push(thief).authenticated);
    EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
}

TEST_F(Revocation, ACutAtAnyMessageLocksNobodyOut)
{
    for (const auto& [auth, fault] :
         {std::pair("md5", "ignore-respuri"), {"md5", "two-refusals"}, {"hmac", "eager-account"}, {"basic", "noisy"}}) {
        useScheme(auth);
        ue::Handset handset = site.handset(faulty(fault));
        site.push(handset);
        bool wasHalfway = false;
        bool wasCut = true;
        for (int at = 1; wasCut; ++at) {
            SCOPED_TRACE(std::string(auth) + ' ' + fault + ' ' + std::to_string(at));
            keys({"rotate"});
            handset.behaviour.faults.drop = at;
            [[maybe_unused]] const auto called = ue::callServer(handset);
            wasCut = !called;
            site.station.giveUpOnSilence({});
            site.forgetReports();
            handset.behaviour.faults.drop = 0;
            handset.takeNewPasswords();
            EXPECT_TRUE(holdsNewest(handset) || stateOf() == u"old");
            wasHalfway =
                wasHalfway
                || (!holdsNewest(handset) && handset.account.server.password == site.handset().account.server.password);

            ASSERT_LE(site.pushUntilGone(handset).outcome, Outcome::Unchanged);
            ASSERT_TRUE(holdsNewest(handset));
            keys({"retire"});
            ASSERT_EQ(site.pushUntilGone(handset).outcome, Outcome::Unchanged);
        }
        EXPECT_TRUE(wasHalfway);
    }
}

TEST_F(Revocation, AnotherLaptopFinishesWhatWasCutHalfway)
{
    ue::Handset handset = site.handset(faulty("two-refusals"));
    site.push(handset);
    keys({"rotate"});
    handset.account.server.password = site.handset().account.server.password;
    EXPECT_EQ(serveOnce(handset, bundle("new.zip")).result["account"], "replaced");
    EXPECT_TRUE(holdsNewest(handset));
}

TEST_F(Revocation, WorksOverTheCableAlsoFromHalfway)
{
    ue::Handset handset = site.handset();
    site.push(handset);
    keys({"rotate"});
    handset.account.server.password = site.handset().account.server.password;
    for (const char* state : {"replaced", "current"}) {
        PluggedPhone phone(handset);
        EXPECT_EQ(site.run({"push", "--serial", phone.path()}).code, 0);
        handset = phone.unplug();
        EXPECT_EQ(stateOf(), state);
    }
}

TEST_F(Revocation, ATechniciansResultsShowWhoHasTheNewAccount)
{
    ue::Handset handset = site.handset();
    site.push(handset);
    bundle("old.zip");
    keys({"rotate", "--imei", site.imei().toString()});
    const QStringList push = bundle("new.zip", {"--changed-since", site.path("old.zip")});
    EXPECT_THAT(cli(QStringList{"verify"} + push.mid(2)).out, Has(" 1 devices"));
    for (const char* state : {"replaced", "current"}) {
        EXPECT_EQ(serveOnce(handset, push).result["account"], state);
        cli(QStringList{"history", "export", "-o", site.path("results.json")} + push.mid(1));
        site.run({"history", "import", site.path("results.json")});
        EXPECT_EQ(stateOf(), state);
    }
}

TEST_F(Revocation, AUeThatKeepsItsOldAccountIsShownAndStillServed)
{
    for (const char* fault : {"fixed-account", "forget"}) {
        ue::Handset handset = site.handset();
        site.push(handset);
        keys({"rotate"});
        handset.behaviour = faulty(fault);
        site.push(handset);
        const Report report = site.push(handset);
        EXPECT_EQ(report.outcome, Outcome::Unchanged);
        EXPECT_THAT(report.findings, HasCode(code::BadKey));
        EXPECT_EQ(stateOf(), "old");

        EXPECT_THAT(keys({"retire"}).err, Has(site.imei().toString().toLatin1()));
        EXPECT_EQ(stateOf(), "locked-out");
        EXPECT_FALSE(site.push(handset).authenticated);
    }
}

TEST_F(Revocation, EndingOneAccountLeavesTheOthers)
{
    ue::Handset lost = site.handset();
    ue::Handset other = site.handset({}, 1);
    ASSERT_EQ(keys({"end", site.imei().toString()}).code, 0);
    EXPECT_THAT(said(site.push(lost)), Has("was ended"));
    EXPECT_EQ(stateOf(), "ended");
    EXPECT_EQ(site.push(other).toJson()["account"], "current");
    ue::Handset found = site.handset();
    EXPECT_EQ(site.push(found).outcome, Outcome::Verified);
}

TEST_F(Revocation, AFactoryAccountIsRotatedOnlyByName)
{
    site.run(
        {"account", site.imei().toString(), "--factory",
         site.write("factory.json",
                    R"({"server_id": "acme", "client": {"name": "c", "secret": "12"}, "server": {"secret": "56"}})")});
    ue::Handset handset = site.handset();
    EXPECT_THAT(keys({"rotate"}).err, Has("factory"));
    EXPECT_EQ(site.push(handset).toJson()["account"], "current");
    keys({"rotate", "--imei", site.imei().toString()});
    EXPECT_EQ(site.push(handset).toJson()["account"], "replaced");
    EXPECT_EQ(site.push(handset).toJson()["account"], "current");
    EXPECT_EQ(handset.account.client.name, "c");
    EXPECT_NE(handset.account.client.password, "12");
}

} // namespace mcx::test
