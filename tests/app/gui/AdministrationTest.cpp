#include "Screen.h"
#include "bundle/Signer.h"
#include "state/KeyStore.h"
#include "support/Service.h"

namespace mcx::test {
namespace {

struct Administration : testing::Test, Screen {
    void open()
    {
        window.open(site.folder.path());
        settled();
    }

    QJsonObject accountOf(size_t row) const
    {
        return QJsonDocument::fromJson(
                   site.run({"account", site.imei(row).toString(), "--url", "http://127.0.0.1/dm"}).out)
            .object();
    }

    const ExampleWorkspace site;
};

} // namespace

TEST_F(Administration, SettingsChangeOnlyTheirOwnLines)
{
    replaceIn(site.folder.settingsFile(), "\ndomains", " # ours\ndomains");
    const QByteArray before = contentOf(site.folder.settingsFile());
    open();
    trigger("settings");
    type(find("name"), "Fire \"North\"");
    click("needed");
    shoot("settings");
    click("accept");
    EXPECT_EQ(settled().workspace->folder().name, "Fire \"North\"");
    EXPECT_EQ(contentOf(site.folder.settingsFile()),
              replaced(replaced(before, "Example Fire Service", "Fire \\\"North\\\""), "needed", "all"));
}

TEST_F(Administration, AnAcceptedProblemLetsAHandsetBeWrittenUntilThatIsEnded)
{
    site.setCell(1, "prose_id", "F1AE00000001");
    open();
    const auto exports = [&] { return site.run({"export", "-o", site.path("b.zip")}).code == 0; };
    EXPECT_FALSE(exports());
    while (std::ranges::count(settled().verdicts->problems, Severity::Error,
                              [](const Problem& each) { return each.finding.severity; })
           > 0) {
        click("acceptFault");
        type(find("reason"), "They never meet");
        shoot("accept");
        click("accept");
    }
    EXPECT_TRUE(exports());
    EXPECT_EQ(settled().verdicts->ready, 10);
    trigger("settings");
    for (auto* list = find<QListWidget>("accepted"); QListWidgetItem * item : list->findItems({}, Qt::MatchContains))
        item->setCheckState(Qt::Unchecked);
    click("accept");
    await([&] {
        return !contentOf(site.folder.settingsFile()).contains("accept")
               || QApplication::activeModalWidget()->objectName() == u"preview";
    });
    if (contentOf(site.folder.settingsFile()).contains("accept"))
        click("accept", find<QDialog>("preview"));
    EXPECT_FALSE(exports());
}

TEST_F(Administration, AnOlderWorkspaceIsUpgradedAndTakesItsMembersFromTheFleet)
{
    keepMembersByHand(site);
    site.useFormatOne();
    open();
    click("upgrade", find("problems"));
    find<QDialog>("upgradeDialog");
    shoot("upgrade");
    click("accept");
    EXPECT_EQ(settled().workspace->folder().format, 2);
    click("membersFromFleet", find("problems"));
    click("accept", find<QDialog>("preview"));
    EXPECT_THAT(contentOf(site.file("documents/groups/command.xml")), Has("{{user}}"));
}

TEST_F(Administration, AModelsRowsAndOptionsAreEdited)
{
    site.useModel("format = 1\n# From the maker\n");
    open();
    trigger("models");
    clickCell(find<QTableView>("modelList"), 2);
    click("editModel");
    click("addRow");
    pick("mo", "mcptt-ue-config");
    type(find<QComboBox>("leaf")->lineEdit(), "/<x>/Common/PrivateCall/Nonsense");
    type(find("path"), "/<x>/Common/MaxPrivateCalls");
    click("accept", find<QDialog>("modelRow"));
    EXPECT_THAT(find("problem", find("modelRow"))->findChild<QLabel*>()->text(), Has("Nonsense"));
    type(find<QComboBox>("leaf")->lineEdit(), "/<x>/Common/PrivateCall/MaxCallN10");
    shoot("model-row");
    click("accept", find<QDialog>("modelRow"));
    shoot("model-rows");
    find<QDialog>("modelEditor")->findChild<QTabWidget*>()->setCurrentIndex(1);
    click("atomic");
    shoot("model-options");
    click("accept", find<QDialog>("modelEditor"));
    const QString file = site.folder.modelFiles().front();
    EXPECT_THAT(contentOf(file), Has("# From the maker"));
    EXPECT_TRUE(must(Model::load(file))->dm.atomic);
    EXPECT_TRUE(site.wanted().contains("mcptt-ue-config/Common/MaxPrivateCalls"));
}

TEST_F(Administration, ANewModelStartsFromTheSelectedOne)
{
    open();
    trigger("models");
    clickCell(find<QTableView>("modelList"), 1);
    answers.texts = {"older"};
    click("newModel");
    click("accept", find<QDialog>("modelEditor"));
    EXPECT_THAT(contentOf(site.folder.modelFile("older")), Has("release-14"));
}

TEST_F(Administration, AHandsetIsProbedForAModel)
{
    open();
    trigger("models");
    click("probeModel");
    click("virtualUe");
    awaitOutcome(Outcome::Previewed);
    choose("probe", "moreCommands");
    answers.texts = {"rugged"};
    click("saveModel");
    EXPECT_TRUE(Model::load(site.folder.modelFile("rugged")));
    find<QTabWidget>("pushTabs")->setCurrentIndex(1);
    await([&] { return cells("history").contains(mcx::tr("Probe")); });
}

TEST_F(Administration, AFactoryAccountIsTypedIn)
{
    open();
    showPage(Page::Push);
    click("account");
    type(find("imei"), site.imei().toString());
    click("factoryAccount");
    for (const char* name : {"serverId", "clientName", "clientPassword", "serverPassword"})
        type(find(name), QString("maker-") + name);
    shoot("factory");
    click("accept");
    await([&] { return find<QLabel>("account")->text().contains("maker-clientPassword"); });
    EXPECT_EQ(accountOf(0)["server"].toObject()["secret"], "maker-serverPassword");
}

TEST_F(Administration, KeysAreRotatedBackedUpAndRestored)
{
    const QJsonObject first = accountOf(0);
    const QJsonObject second = accountOf(1);
    open();
    trigger("keys");
    clickCell(find<QTableView>("accounts"), 0);
    const QString signer = find<QLineEdit>("signer")->text();
    click("rotateOne");
    EXPECT_EQ(accountOf(0), first);
    answers.choices = {0, 0};
    click("rotateOne");
    EXPECT_NE(accountOf(0), first);
    EXPECT_EQ(accountOf(1), second);
    choose("rotateSigner", "forAll");
    await([&] { return find<QLineEdit>("signer")->text() != signer; });
    EXPECT_TRUE(wasDistrusted(must(Signer::parse(signer.toUtf8()))));
    shoot("keys");

    click("backUp");
    type(find("passphrase"), "secret");
    type(find("again"), "secret");
    shoot("backup");
    answers.texts = {site.path("k.backup")};
    click("accept");
    QFile::remove(KeyStore::of(site.folder).file());
    click("restoreKeys");
    type(find("file"), site.path("k.backup"));
    type(find("passphrase"), "secre");
    click("accept");
    find("problem", find("restoreDialog"));
    shoot("restore");
    type(find("passphrase"), "secret");
    click("accept");
    EXPECT_EQ(accountOf(1), second);
}

TEST_F(Administration, ASignerIsTrustedAndRemoved)
{
    const Signer signer = Signer::ofSeed(QByteArray(32, 'k'));
    trigger("trustedSigners");
    answers.texts = {signer.text()};
    click("trust");
    EXPECT_THAT(must(trustedSigners()), testing::Contains(signer));
    clickCell(find<QTableView>("signers"), int(cells("signers").section(signer.text(), 0, 0).count('\n')));
    shoot("signers");
    click("distrust");
    EXPECT_THAT(must(trustedSigners()), testing::Contains(signer));
    answers.choices = {0};
    click("distrust");
    EXPECT_THAT(must(trustedSigners()), Not(testing::Contains(signer)));
}

} // namespace mcx::test
