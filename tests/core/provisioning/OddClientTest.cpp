#include "base/Files.h"
#include "support/ExampleStation.h"

// What Android's own DM engine was seen to do, each as a fault of the virtual UE.
namespace mcx::test {
namespace {

const QString Certificate = "mcs-ue-init-config/OnNetwork/AppServerInfo/TLSTunnelAuthMethod/X509";
const QString UserId = "mcptt-user-profile/1/Common/MCPTTUserID";
const QByteArray ThreeMos = "mos = ['mcs-ue-init-config', 'mcptt-user-profile', 'mcs-group']\n";

struct OddClient : testing::Test {
    OddClient() { site.useSmallModel(ThreeMos); }

    ue::Handset provisioned(const QString& fault, const ue::Behaviour& behaviour = {})
    {
        ue::Handset handset = site.handset(behaviour);
        site.push(handset);
        handset.behaviour = faulty(fault, behaviour);
        return handset;
    }
    Leaves snapshotOf(const Report& report) const
    {
        return leavesOf(must(Journal(site.folder.privateFolder()).snapshot(report.snapshot, site.imei())));
    }

    ExampleStation site;
};

} // namespace

TEST_F(OddClient, AValueThatDoesNotMatchItsSizeIsAskedForAgain)
{
    ue::Handset blank = site.handset(faulty("spill-empty"));
    EXPECT_EQ(site.push(blank).outcome, Outcome::Verified);
    EXPECT_GT(must(site.lastCall).unfinishedMessages, 5);

    EXPECT_EQ(site.push(blank).outcome, Outcome::Unchanged);
    EXPECT_EQ(snapshotOf(site.push(blank, {Action::Read})), site.wanted());
    EXPECT_EQ(held(blank), site.wanted());
}

TEST_F(OddClient, OneBlankReadNeverReachesASnapshotOrFailsAPush)
{
    site.useModel("mos = ['mcptt-ue-config']");
    for (int nth = 5; nth < 5 + site.wanted().size(); ++nth) {
        ue::Handset handset = site.handset(faulty("blank-read=" + num(nth)));
        EXPECT_EQ(site.push(handset).outcome, Outcome::Verified) << nth;
        EXPECT_EQ(snapshotOf(site.push(handset, {Action::Read})), site.wanted()) << nth;
    }
}

TEST_F(OddClient, AValueInBrokenCdataIsRead)
{
    site.addCredential("x509", "a &amp; ]]&gt; b");
    ue::Handset handset = site.handset(faulty("broken-cdata"));
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_EQ(held(handset)[Certificate], "a & ]]> b");
}

TEST_F(OddClient, ALeafThatCannotBeReadIsNamedAndOverwritten)
{
    ue::Handset handset = provisioned("raw-ampersand");
    plant(handset, "MCS/" + UserId, "sip:a&b@example.org");
    const Report preview = site.push(handset, {Action::Preview});
    EXPECT_THAT(preview.unreadable, ElementsAre(UserId));
    EXPECT_THAT(said(preview), testing::AllOf(Has("./MCS/" + UserId), Has("Not well-formed XML")));
    EXPECT_THAT(site.trace(), Has("Not well-formed XML"));

    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_EQ(held(handset), site.wanted());
    EXPECT_THAT(said(site.push(handset, {Action::Restore})), Has(UserId + " could not be read"));
}

TEST_F(OddClient, AValueThatCannotBeReadBackIsNeverVerified)
{
    site.addCredential("x509", "a &amp; b");
    ue::Handset handset = site.handset(faulty("raw-ampersand"));
    const Report report = site.push(handset);
    EXPECT_EQ(report.outcome, Outcome::Restored);
    EXPECT_THAT(said(report), Has(Certificate));
    EXPECT_THAT(held(handset), IsEmpty());
}

TEST_F(OddClient, AValueOfOursThatStallsTheUeIsNamedAndTheCorrectedDocumentGoesIn)
{
    site.addCredential("x509", QByteArray(9000, 'A'));
    ue::Handset handset = site.handset(faulty("stall-large", {.maxMsgSize = 8192}));
    const Report stalled = site.push(handset);
    EXPECT_EQ(stalled.outcome, Outcome::Partial);
    EXPECT_THAT(said(stalled), Has(Certificate));
    EXPECT_THAT(said(site.push(handset)), Has("9000 bytes"));
    EXPECT_EQ(site.push(handset).outcome, Outcome::Refused);
    EXPECT_EQ(must(site.lastCall).writeCommands, 0);

    replaceIn(site.file("documents/ue-initial.xml"), QByteArray(9000, 'A'), "short");
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_EQ(held(handset), site.wanted());
    EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
}

TEST_F(OddClient, AValueThatWasThereAndStallsTheUeIsOverwrittenInTheNextSession)
{
    ue::Handset handset = provisioned("stall-large", {.maxMsgSize = 8192});
    plant(handset, "MCS/" + UserId, QString(9000, 'A'));
    const Report stalled = site.push(handset);
    EXPECT_EQ(stalled.outcome, Outcome::Refused);
    EXPECT_THAT(said(stalled), Has(UserId));
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_EQ(held(handset), site.wanted());
}

TEST_F(OddClient, AnOptionThatEndedASessionIsNamedAndIsOffInTheNext)
{
    for (const auto& [fault, option] : {std::pair("leave-on-tnds", "tnds = \"inline\""),
                                        {"leave-on-atomic", "atomic = true"},
                                        {"garbage-list", "list = \"TNDS\""},
                                        {"endless-list", "list = \"StructData\""}}) {
        SCOPED_TRACE(fault);
        site.useModel(ThreeMos + "[dm]\n" + option);
        ue::Handset handset = site.handset(faulty(fault, {.syntax = dm::Syntax::Wbxml}));
        const Report ended = site.pushUntilGone(handset);
        EXPECT_EQ(ended.outcome, Outcome::Partial);
        EXPECT_THAT(said(ended), Has(option));

        const Report next = site.pushUntilGone(handset);
        EXPECT_LE(next.outcome, Outcome::Unchanged);
        EXPECT_THAT(said(next), Has(option));
        EXPECT_EQ(held(handset), site.wanted());
    }
}

TEST_F(OddClient, AListingThatIsGarbageInXmlIsReadNodeByNode)
{
    site.useModel(ThreeMos + "[dm]\nlist = 'TNDS'");
    ue::Handset handset = site.handset(faulty("garbage-list", {.maxMsgSize = 1'000'000}));
    const Report report = site.pushUntilGone(handset);
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_THAT(said(report), Has("list = \"TNDS\""));
}

TEST_F(OddClient, ARootThatTheUeCannotHaveLeadsToTheModel)
{
    ue::Handset handset = site.handset(faulty("fixed-root"));
    const auto leadsToTheModel = testing::AllOf(Has("./MCS"), Has("`root`"), Has("model probe"));
    EXPECT_THAT(said(site.push(handset, {Action::Preview})), leadsToTheModel);
    EXPECT_THAT(firstError(site.push(handset).findings)->message, leadsToTheModel);
}

TEST_F(OddClient, ANameOrExtBesideAListIsLeftOutAndLeavesNothingBehind)
{
    ue::Handset handset = site.handset(faulty("lists-only"));
    EXPECT_THAT(said(site.push(handset)), testing::AllOf(Has("profile/Status"), Has("Move or drop it")));
    site.useModel(ThreeMos + "[[row]]\nmo = 'mcptt-user-profile'\nleaf = '/<x>/Status'\ndrop = true");
    const Report report = site.push(handset);
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_THAT(report.skipped, testing::IsSupersetOf({"mcptt-user-profile/Name", "mcs-group/Ext"}));
    EXPECT_FALSE(handset.tree.find("MCS/mcs-group/Ext"));
    EXPECT_TRUE(handset.tree.find("MCS/mcs-ue-init-config/Name"));
    EXPECT_THAT(site.trace(), Not(Has("Ext/mcxconf/1")));

    EXPECT_THAT(site.push(handset, {Action::Preview}).changes, IsEmpty());

    handset.tree.ensure("MCS/mcs-group/Ext");
    EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
    EXPECT_FALSE(handset.tree.find("MCS/mcs-group/Ext"));
}

TEST_F(OddClient, TwoRefusalsOfOurPasswordAreToldAsThat)
{
    ue::Handset handset = site.handset(faulty("two-refusals"));
    handset.account.server.password = "another server's";
    const Report report = site.pushUntilGone(handset);
    EXPECT_THAT(report.findings, HasCode(code::Authentication));
    EXPECT_THAT(said(report), Not(Has("cable")));
    EXPECT_THAT(site.trace(), Has("does not accept this server's password"));
}

TEST_F(OddClient, ABootstrapIsBinAndTheAdviceKnowsThatItMayBeIgnored)
{
    const auto bootstrap = [&] {
        return site.run({"account", site.imei().toString(), "--url", site.url, "--format", "bootstrap"}).out;
    };
    ue::Handset handset = site.handset(faulty("bin-bootstrap", faulty("keep-account")));
    site.run({"keys", "rotate", "--drop-old"});
    must(handset.bootstrap(bootstrap()));
    EXPECT_THAT(said(site.push(handset)), Has("Delete its old account first"));

    handset.tree.remove("DMAcc");
    must(handset.bootstrap(bootstrap()));
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
}

TEST(OddClients, ARepeatedMessageIsASignOfLifeAndGetsTheSameAnswer)
{
    for (const ue::Behaviour& behaviour : {ue::Behaviour(), faulty("ignore-respuri")}) {
        ExampleStation site({}, std::chrono::milliseconds(2500));
        site.useSmallModel("mos = ['mcptt-ue-config']");
        ue::Handset handset = site.handset(faulty("lose-reply=10", behaviour));
        handset.behaviour.patience = std::chrono::milliseconds(300);
        EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
        EXPECT_TRUE(site.lastCall);
        EXPECT_EQ(site.trace().contains("<Data>407<"), behaviour.faults.ignoreRespUri);
    }
}

} // namespace mcx::test
