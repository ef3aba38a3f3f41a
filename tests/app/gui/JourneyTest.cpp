#include "Screen.h"
#include "bundle/Bundle.h"
#include "editing/FleetImport.h"
#include "gui/push/AccountDialog.h"
#include "gui/push/Outcomes.h"
#include "mapping/DdfImport.h"
#include "readiness/WorkspaceSource.h"
#include "support/ExampleXcapServer.h"
#include "support/PluggedPhone.h"
#include "support/Service.h"
#include "support/Sipp.h"
#include "virtual-ue/HttpCall.h"

namespace mcx::test {
namespace {

/// Chooses the link at which the predicate holds, and starts it.
void startLink(Screen& screen, const QString& label, const QString& port = {})
{
    auto* links = screen.find<QComboBox>("links");
    await([&] { return links->findText(label, Qt::MatchContains) >= 0; });
    links->setCurrentIndex(links->findText(label, Qt::MatchContains));
    if (port.isEmpty())
        screen.find<QSpinBox>("port")->setValue(0);
    else
        screen.type(screen.find("portPath"), port);
    screen.click("start");
}

ue::Handset handsetFor(const ExampleWorkspace& workspace, size_t row, const QString& url)
{
    WorkspaceSource source(workspace.folder);
    return must(ue::Handset::open({}, must(Accounts(source).issue(workspace.imei(row), url))));
}

} // namespace

TEST(Journey, ATimerChangedInTheFormReachesTheVirtualUe)
{
    const ExampleWorkspace workspace;
    const QString file = workspace.file("documents/ue-initial.xml");
    const QByteArrayList before = contentOf(file).split('\n');
    Screen screen(file);
    screen.type(screen.control("on-network/Timers/T100"), "77");
    screen.editor();
    screen.shoot("timers");
    screen.trigger("save");
    QByteArrayList changed = contentOf(file).split('\n');
    ASSERT_EQ(changed.size(), before.size());
    changed.removeIf([&](const QByteArray& line) { return before.contains(line); });
    EXPECT_THAT(changed, ElementsAre(Has("<T100>77</T100>")));

    screen.showPage(Page::Push);
    screen.shoot("push-empty");
    screen.click("virtualUe");
    screen.awaitOutcome(Outcome::Previewed);
    screen.click("push");
    screen.awaitOutcome(Outcome::Verified);
    const mo::Node tree = must(ue::Handset::storedTree(
        screen.window.findChild<gui::PushPage*>()->stations().virtualUeFolder(workspace.imei())));
    EXPECT_EQ(tree.find("MCS/mcs-ue-init-config/OnNetwork/Timers/T100")->value, "77");
    // Practice says nothing about the real device.
    EXPECT_THAT(must(Journal(workspace.folder.privateFolder()).entries()), IsEmpty());
}

TEST(Journey, AnAdministratorBuildsAProfileFromNothingAndMendsAFinding)
{
    const Scratch scratch;
    Screen screen;
    screen.shoot("start");
    screen.click("newWorkspace");
    screen.type(screen.find("name"), "Ours");
    screen.type(screen.find("folder"), scratch.path("new"));
    screen.find<QComboBox>("origin")->setCurrentIndex(3);
    screen.click("accept");
    screen.click("goToDocuments");
    screen.shoot("documents-empty");
    screen.trigger("newDocument");
    screen.find<QComboBox>("type")->setCurrentIndex(typeOf("mcptt-user-profile").index);
    screen.type(screen.find("name"), "crew");
    screen.shoot("new-document");
    screen.click("accept");

    screen.type(screen.control("@XUI-URI"), "sip:ann@example.org");
    screen.type(screen.control("Common/MCPTTUserID/uri-entry"), "sip:ann@example.org");
    screen.control("OnNetwork/MCPTTGroupInfo/entry/uri-entry");
    QTest::mouseClick(
        screen.find("list:OnNetwork/MCPTTGroupInfo/entry")->findChild<QWidget*>("add", Qt::FindDirectChildrenOnly),
        Qt::LeftButton);
    screen.editor();
    screen.type(screen.find("OnNetwork/MCPTTGroupInfo/entry/uri-entry"), "sip:rescue@example.org");
    QWidget* priority = screen.control("Common/MCPTT-group-call/Priority");
    screen.type(priority, "300");
    screen.editor();
    EXPECT_THAT(screen.find<QLabel>("finding", priority->parentWidget())->text(), Has("255"));
    screen.shoot("finding");

    screen.control("@XUI-URI");
    screen.clickCell(screen.find<QTableView>("findings"),
                     int(screen.cells("findings").section("255", 0, 0).count('\n')));
    EXPECT_TRUE(priority->isVisible());
    screen.type(priority, "30");
    screen.trigger("save");
    const Ran saved = cli({"convert", "--format", "list", scratch.path("new/documents/crew.xml")});
    EXPECT_EQ(saved.code, 0) << saved.err.toStdString();
    EXPECT_EQ(leavesOf(saved.out)["mcptt-user-profile/1/OnNetwork/MCPTTGroupList/2/Entry/MCPTTGroupID"],
              "sip:rescue@example.org");
    EXPECT_EQ(leavesOf(saved.out)["mcptt-user-profile/1/Common/MCPTTGroupCall/Priority"], "30");
}

TEST(Journey, AnAdministratorImportsAFleetAndExportsABundle)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.folder.path());
    screen.showPage(Page::People);
    screen.answers.texts = {workspace.write(
        "new.csv",
        "Radios 2026\r\nIMEI No.;Who;Role;Name;Station;ProSe "
        "ID\r\n49-015420-323751-8;sip:e11-crew2@fire.example.org;firefighter;<b>New</b>;north;F1AE000000FF\r\n")};
    screen.click("importFleet");
    await([&] { return screen.cells("changes").contains("user"); });
    EXPECT_FALSE(screen.find("accept")->isEnabled());
    screen.find<QComboBox>("column1")->setCurrentText("user");
    await([&] { return screen.cells("changes").contains("490154203237518"); });
    screen.shoot("import");
    screen.click("accept");
    screen.settled();
    EXPECT_THAT(screen.cells("fleet"), Has(describe(DeviceState::NeverPushed) + "|firefighter|north|490154203237518|"));
    screen.shoot("fleet");

    screen.type(screen.find("fleetFilter"), "<b>");
    screen.settled();
    screen.clickCell(screen.find<QTableView>("fleet"), 0);
    screen.click("plan");
    EXPECT_THAT(screen.cells("choices"), Has("roles/firefighter/mcptt-profile.xml"));
    screen.shoot("plan");
    screen.find<QDialog>("planDialog")->close();

    screen.click("export");
    screen.click("forFlashing");
    screen.pick("role", "firefighter");
    screen.shoot("export");
    screen.answers.texts = {workspace.path("fleet.zip")};
    screen.click("accept");
    EXPECT_THAT(screen.find<QLabel>("summary", screen.find<QDialog>("report"))->text(), Has("ed25519:"));
    screen.shoot("exported");
    const BundlePtr bundle = must(Bundle::open(workspace.path("fleet.zip"), {}));
    EXPECT_THAT(leavesOf(must(bundle->mos(*bundle->find(must(Imei::parse("490154203237518")))))).values(),
                testing::Contains("<b>New</b>"));
    EXPECT_THAT(bundle->members(), testing::Each(testing::Field(&Bundle::Member::role, "firefighter")));
}

TEST(Journey, ATechnicianPushesByHttpMeetsAFailureAndRestores)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.folder.path());
    screen.showPage(Page::Push);
    screen.click("pushAll");
    startLink(screen, "127.0.0.1");
    const QString url = screen.find<QLabel>("linkState")->text().section('\n', 1);
    screen.click("account");
    screen.type(screen.find("imei"), workspace.imei().toString());
    ue::Handset handset = handsetFor(workspace, 0, url);
    await([&] { return screen.find<QLabel>("account")->text().contains(handset.account.client.password); });
    EXPECT_FALSE(screen.find<QLabel>("qrCode")->pixmap().isNull());
    screen.shoot("account");
    screen.find<QDialog>("accountDialog")->close();

    must(ue::callServer(handset));
    screen.awaitOutcome(Outcome::Verified);
    const Leaves first = held(handset);
    EXPECT_EQ(first, workspace.wanted());

    workspace.setCell(0, "name", "Engine 11 Lead");
    handset.behaviour = faulty("refuse=1");
    must(ue::callServer(handset));
    screen.awaitOutcome(Outcome::Restored);
    screen.shoot("push-failed");
    screen.click("technicalSwitch");
    EXPECT_THAT(screen.cells("detail"), Has("./MCS/"));
    for (size_t row = 1; row < 4; ++row) {
        ue::Handset other = handsetFor(workspace, row, url);
        must(ue::callServer(other));
    }
    screen.awaitOutcome(Outcome::Verified, 3);
    screen.shoot("push");

    EXPECT_THAT(screen.find<QLabel>("who")->text(), Has(workspace.imei(3).toString()));

    handset.behaviour = {};
    screen.clickCell(screen.find<QTableView>("ues"), 0);
    screen.click("retry");
    must(ue::callServer(handset));
    screen.awaitOutcome(Outcome::Verified);
    EXPECT_NE(held(handset), first);
    screen.answers.choices = {0};
    screen.choose("restore", "moreCommands");
    must(ue::callServer(handset));
    screen.awaitRow(gui::describe(Action::Restore, Outcome::Verified, Standing::NotReady));
    EXPECT_EQ(held(handset), first);

    screen.find<QTabWidget>("pushTabs")->setCurrentIndex(1);
    await([&] { return screen.cells("history").count('\n') == 7; });
    screen.answers.texts = {workspace.file("history.json"), workspace.file("history.json")};
    screen.click("exportHistory");
    await([&] { return QFile::exists(workspace.file("history.json")); });
    screen.click("importHistory");
    await(
        [&] { return screen.find<QLabel>("imported")->text() == mcx::tr("%1 of %2 entries were new").arg(0).arg(7); });
    screen.shoot("history");
    screen.find<QTabWidget>("pushTabs")->setCurrentIndex(2);
    await([&] { return screen.find<QPlainTextEdit>("trace")->toPlainText().contains("<SyncHdr>"); });
    screen.shoot("trace");
}

TEST(Journey, AHalfWrittenHandsetThatIsBackIsToBePushed)
{
    const Report report{.deviceId = {}, .authenticated = true, .outcome = Outcome::Previewed};
    EXPECT_EQ(gui::answerTo(report, true).headline, mcx::tr("Do not issue it. Push it first"));
}

TEST(Journey, AHandsetThatIsNotLetInGetsOnlyTheAdviceForItsCause)
{
    const Report report{
        .deviceId = {}, .outcome = Outcome::Refused, .findings = {failure(code::UnknownDevice, "Add it")}};
    EXPECT_EQ(gui::answerTo(report, false).reason, "Add it.");
}

TEST(Journey, ABundleForThisComputerNamesTheUrlAtWhichTheWindowListens)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.folder.path());
    screen.settled();
    screen.trigger("export");
    screen.pick("exportLink", mcx::tr("WLAN or USB tether"));
    screen.type(screen.find("accountsUrl"), "127.0.0.1");
    for (const char* field : {"passphrase", "again"})
        screen.type(screen.find(field), "correct horse");
    const QString bundle = workspace.file("fleet.zip");
    screen.answers.texts = {bundle};
    screen.click("accept");
    await([&] { return QFile::exists(bundle); });
    const QString passphrase = workspace.write("passphrase", "correct horse");
    const QString folder = workspace.file("unpacked");
    ASSERT_EQ(
        cli({"extract", bundle, "-o", folder, "--passphrase-file", passphrase, "-w", workspace.folder.path()}).code, 0);
    EXPECT_THAT(contentOf(filesBelow(folder, ".json").filter(workspace.imei().toString()).value(0)),
                Has("\"http://127.0.0.1:7484/dm"));
}

TEST(Journey, AHandsetThatIsNotReadyIsNeverGreen)
{
    const ExampleWorkspace workspace;
    keepMembersByHand(workspace);
    workspace.useFormatOne();
    workspace.setCell(0, column::User, "sip:newcomer@fire.example.org");
    Screen screen(workspace.folder.path());
    screen.showPage(Page::Push);
    screen.click("pushAll");
    startLink(screen, "127.0.0.1");
    const QString url = screen.find<QLabel>("linkState")->text().section('\n', 1);
    for (size_t row = 0; row < 2; ++row) {
        ue::Handset handset = handsetFor(workspace, row, url);
        must(ue::callServer(handset));
    }
    screen.awaitOutcome(Outcome::Verified, 1);
    screen.awaitRow(gui::describe(Action::Push, Outcome::Verified, Standing::NotReady));
    screen.clickCell(screen.find<QTableView>("ues"), 0);
    EXPECT_EQ(screen.find<QLabel>("headline")->text(), mcx::tr("Do not issue it"));
    EXPECT_THAT(screen.cells("detail"), testing::AllOf(Has("sip:dispatch@fire.example.org"), Not(Has("@uri"))));
    const auto isGreen = [&](const QString& table, int row, int column) {
        const QIcon icon =
            screen.find<QTableView>(table)->model()->index(row, column).data(Qt::DecorationRole).value<QIcon>();
        return icon.pixmap(16).toImage() == gui::iconOf(gui::Mark::Good).pixmap(16).toImage();
    };
    EXPECT_FALSE(isGreen("ues", 0, 0));
    EXPECT_TRUE(isGreen("ues", 1, 0));
    screen.shoot("push-not-ready");

    screen.showPage(Page::People);
    await([&] { return screen.cells("fleet").count(describe(DeviceState::Current)) == 2; });
    for (const int column :
         {gui::FleetColumns::StandingColumn, gui::FleetColumns::EmergencyColumn, gui::FleetColumns::StateColumn}) {
        EXPECT_FALSE(isGreen("fleet", 0, column));
        EXPECT_TRUE(isGreen("fleet", 1, column));
    }
    screen.clickCell(screen.find<QTableView>("fleet"), 0);
    screen.shoot("fleet-not-ready");
    const QWidget* lines = screen.find("showCause", screen.find("personPanel"))->parentWidget();
    QTest::mouseClick(lines->findChild<QWidget*>("showCause"), Qt::LeftButton);
    EXPECT_THAT(screen.editor().buffer().file(), Has("dispatch.xml"));
}

TEST(Journey, APretendHandsetWaitsForAWorkspaceThatIsStillBeingRead)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.folder.path());
    auto* screens = screen.window.findChild<gui::WorkspaceScreens*>();
    ASSERT_FALSE(screens->watch().workspace());
    screens->push().findChild<QPushButton*>("virtualUe")->click();
    screen.showPage(Page::Push);
    screen.awaitOutcome(Outcome::Previewed);
}

TEST(Journey, AnEmptyRestoreAndAClearAreAskedAboutFirst)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.folder.path());
    screen.showPage(Page::Push);
    screen.click("pushAll");
    screen.click("virtualUe");
    screen.awaitOutcome(Outcome::Verified);
    screen.choose("restore", "moreCommands");
    EXPECT_THAT(screen.answers.asked, ElementsAre(emptyRestoreQuestion(workspace.imei())));
    screen.choose("clear", "moreCommands");
    screen.awaitOutcome(Outcome::Verified);
    screen.answers.choices = {0};
    screen.choose("clear", "moreCommands");
    screen.awaitRow(gui::describe(Action::Clear, Outcome::Verified, Standing::Spare));
    screen.shoot("cleared");
}

TEST(Journey, AnImportOfTwoSheetsSaysWhoWouldStopBeingReady)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.folder.path());
    screen.showPage(Page::People);
    await([&] { return screen.cells("fleet").contains(describe(Standing::Ready)); });
    screen.answers.texts = {sourcePath("tests/data/cases/sheets/two-sheets.xlsx"),
                            sourcePath("tests/data/cases/sheets/blank-role.csv")};
    screen.answers.choices = {2};
    screen.click("importFleet");
    await([&] { return screen.find<QLabel>("summary")->text() == FleetImport{.unchanged = 2}.summary(); });
    screen.find<QDialog>("import")->close();
    screen.click("importFleet");
    await([&] { return screen.cells("changes").contains("Engine 11 Crew 1"); });
    screen.shoot("import-not-ready");
}

TEST(Journey, ATechnicianPushesABundleBySerial)
{
    const ExampleWorkspace workspace;
    const QString bundle = workspace.path("b.zip");
    ASSERT_EQ(workspace
                  .run({"export", "-o", bundle, "--encrypt", "--accounts", "http://127.0.0.1/dm", "--passphrase-file",
                        workspace.write("p", "open sesame")})
                  .code,
              0);
    const OtherLaptop laptop;
    PluggedPhone phone(handsetFor(workspace, 0, "http://127.0.0.1/dm"));
    Screen screen;
    screen.answers.texts = {"open sesam", "open sesame"};
    screen.answers.choices = {0};
    screen.window.open(bundle);
    EXPECT_THAT(screen.answers.told, IsEmpty());
    startLink(screen, mcx::tr("Another serial port"), phone.path());
    EXPECT_EQ(screen.window.findChild<gui::DocumentsPage*>(), nullptr);
    await([&] { return screen.find<QLabel>("headline")->text() == mcx::tr("Push it first"); });
    EXPECT_EQ(screen.find<QLabel>("doneCount")->text(), mcx::tr("%1 of %2 done").arg(0).arg(12));
    screen.click("push");
    await([&] { return screen.find<QLabel>("doneCount")->text() == mcx::tr("%1 of %2 done").arg(1).arg(12); });
    EXPECT_EQ(screen.find<QLabel>("headline")->text(), mcx::tr("Issue it"));
    EXPECT_THAT(screen.cells("checklist"),
                Has(mcx::tr("Done") + '|' + workspace.imei().toString() + "|Engine 11 Crew 1|"));
    screen.shoot("bundle");
    EXPECT_EQ(held(phone.unplug()), workspace.wanted());

    Screen nextDay;
    nextDay.answers.texts = {"open sesame"};
    nextDay.window.open(bundle);
    await([&] { return nextDay.find<QLabel>("doneCount")->text() == mcx::tr("%1 of %2 done").arg(1).arg(12); });
    EXPECT_EQ(nextDay.find<QLineEdit>("portPath")->text(), phone.path());
}

TEST(Journey, AnUnknownUeIsEnrolled)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.folder.path());
    screen.showPage(Page::Push);
    startLink(screen, "127.0.0.1");
    ue::Handset stranger = handsetFor(workspace, 0, screen.find<QLabel>("linkState")->text().section('\n', 1));
    stranger.account.deviceId = "IMEI:490154203237518";
    EXPECT_FALSE(ue::callServer(stranger));
    screen.click("enrol");
    QWidget* dialog = screen.find<QDialog>("person");
    screen.type(screen.find("user", dialog), "sip:new@fire.example.org");
    screen.type(screen.find("name", dialog), "New");
    screen.type(screen.find("prose_id", dialog), "F1AE000000FF");
    screen.pick("role", "officer");
    screen.pick("station", "north");
    screen.shoot("enrol");
    screen.click("accept");
    screen.find<QDialog>("accountDialog");
    EXPECT_THAT(contentOf(workspace.folder.fleetFile()), Has("490154203237518,sip:new@"));
}

TEST(Journey, DocumentsArePulledAndPublishedAndServed)
{
    const ExampleXcapServer site;
    const Scratch scratch;
    const Folder office = must(Folder::create(scratch.path("office")));
    Screen screen(office.path());
    for (const char* direction : {"pull", "publish"}) {
        screen.trigger(direction);
        screen.type(screen.find("root"), site.server->url());
        screen.type(screen.find("secret"), site.token);
        if (office.documentFiles().isEmpty())
            screen.type(screen.find("users"), "sip:control@fire.example.org");
        else
            replaceIn(office.documentFiles().filter("dispatch").front(), "<list>", "<list><!--seen-->");
        screen.click("accept");
        await([&] { return !screen.find<QPlainTextEdit>("result")->toPlainText().isEmpty(); });
        screen.shoot(direction);
        screen.find<QDialog>("exchange")->close();
    }
    EXPECT_THAT(contentOf(site.file("documents/groups/dispatch.xml")), Has("<!--seen-->"));

    screen.trigger("xcapServer");
    screen.find<QSpinBox>("xcapPort")->setValue(0);
    screen.click("xcapSip");
    screen.find<QSpinBox>("xcapSipPort")->setValue(0);
    screen.click("serveXcap");
    const QString shown = screen.find<QLabel>("xcapUrl")->text();
    const QString url = shown.section('\n', 0, 0);
    Sipp stranger;
    stranger.subscribe({{uri::Service}, {}, 403}).start(shown.section(':', -1).toUShort());
    EXPECT_EQ(stranger.finish().size(), 1);
    EXPECT_NE(QUrl(url).port(), DefaultXcapPort);
    screen.shoot("xcap");
    screen.click("tokens");
    screen.click("issueToken");
    screen.click("administrator");
    screen.shoot("new-token");
    screen.click("accept");
    const QString token = screen.find<QLineEdit>("token")->text();
    screen.find<QDialog>("issuedToken")->close();
    const auto fetched = [&] {
        return tool("curl", {"-s", "-H", "Authorization: Bearer " + token, url + "/xcap-caps/global/index"}).out;
    };
    EXPECT_THAT(fetched(), Has("<auids>"));
    screen.clickCell(screen.find<QTableView>("tokenList"), 0);
    screen.shoot("tokens");
    screen.click("revokeToken");
    EXPECT_THAT(fetched(), Not(Has("<auids>")));
}

TEST(Journey, ADdfBecomesAModelAndACellEditIsSavedAndUndone)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.folder.path());
    screen.showPage(Page::People);
    screen.choose("models", "morePeople");
    screen.answers.texts = {
        workspace.write("maker.ddf", replaced(exportDdf(*Model::standard()), "<NodeName>T100<", "<NodeName>t_100<")),
        "acme"};
    screen.click("importDdf");
    EXPECT_THAT(screen.cells("ddfReport").section('\n', 0, 0), Has("t_100"));
    screen.shoot("ddf");
    screen.find<QDialog>("report")->close();
    await([&] { return screen.cells("modelList").contains("acme|0"); });
    screen.shoot("models");
    screen.find<QDialog>("modelsDialog")->close();

    auto* table = screen.find<QTableView>("fleet");
    screen.settled();
    screen.clickCell(table, 0, 5);
    screen.clickCell(table, 1, 5, Qt::ShiftModifier);
    QTest::keyClick(table, Qt::Key_F2);
    QAbstractItemView* choices = screen.find<QComboBox>("station")->view();
    await([&] { return choices->isVisible(); });
    QTest::keyClick(choices, Qt::Key_Down);
    QTest::keyClick(choices, Qt::Key_Return);
    await([&] { return contentOf(workspace.folder.fleetFile()).count(",south,") == 7; });
    screen.settled();
    screen.trigger("undo");
    EXPECT_EQ(contentOf(workspace.folder.fleetFile()).count(",south,"), 5);
    screen.trigger("redo");
    EXPECT_EQ(contentOf(workspace.folder.fleetFile()).count(",south,"), 7);
}

} // namespace mcx::test
