#include "support/Service.h"
#include "Screen.h"
#include "bundle/Bundle.h"
#include "state/KeyStore.h"

#include <QClipboard>

namespace mcx::test {
namespace {

/// The example, open on its Overview, with no click made yet.
struct ServiceChange : testing::Test, Screen {
    ServiceChange()
    {
        window.open(site.folder.path());
        settled();
    }

    void expectDoneAndReady()
    {
        const gui::Survey& survey = settled();
        EXPECT_LE(clicks, 6);
        EXPECT_THAT(answers.told, IsEmpty());
        EXPECT_EQ(size_t(survey.verdicts->ready), survey.workspace->fleet().devices().size());
        EXPECT_EQ(site.run({"ready"}).code, 0);
    }

    void applyPreview() { click("accept", find<QDialog>("preview")); }

    /// The groups that the handset of a row lists.
    QStringList groupsOf(size_t row) const
    {
        return valuesAt(site.wanted(row), "^mcptt-user.*OnNetwork/MCPTTGroupList.*GroupID");
    }

    void clickMap(const QString& role, const QString& group)
    {
        auto* map = find<QTableView>("groupMap");
        const auto sectionOf = [&](Qt::Orientation orientation, const QString& text) {
            int section = 0;
            while (section < 50
                   && !map->model()->headerData(section, orientation).toString().trimmed().startsWith(text))
                ++section;
            return section;
        };
        clickCell(map, sectionOf(Qt::Vertical, role), sectionOf(Qt::Horizontal, group));
    }

    QString mapCell(int row, int column)
    {
        return find<QTableView>("groupMap")->model()->index(row, column).data().toString();
    }

    const ExampleWorkspace site;
};

} // namespace

TEST(SetUp, ABrigadeGetsItsFirstBundleIn25ClicksAnd15Fields)
{
    const Scratch scratch;
    QByteArray people = "Name;Identity;Role;IMEI\r\n";
    for (qint64 i = 0; i < 10; ++i)
        people += QString("Zoë %1;sip:p%1@riverside.example.org;%2;%3\r\n")
                      .arg(num(i),
                           i < 2   ? "Officer"
                           : i < 9 ? "Firefighter"
                                   : "Cadet",
                           must(Imei::parse(num(35209900300000 + i))).toString())
                      .toUtf8();
    Screen screen;
    const auto goOn = [&](const QString& picture) {
        screen.shoot(picture);
        screen.click("accept");
    };
    screen.click("newWorkspace");
    screen.type(screen.find("name"), "Riverside Fire Brigade");
    screen.type(screen.find("domain"), "riverside.example.org");
    screen.type(screen.find("folder"), scratch.path("not/there/yet"));
    goOn("setup-1");
    screen.type(screen.find("server"), "mcx.riverside.example.org");
    screen.type(screen.find("plmn"), "262");
    screen.click("accept");
    EXPECT_THAT(screen.find("problem")->findChild<QLabel*>()->text(), Has("\"262\""));
    screen.type(screen.find("plmn"), "262 01");
    goOn("setup-2");
    screen.type(screen.find("groups"), "Dispatch, Fireground, Incident command");
    goOn("setup-3");
    screen.type(screen.find("roles"), "Firefighter, Officer");
    goOn("setup-4");
    screen.answers.texts = {scratch.write("people.csv", people)};
    screen.click("browse");
    await([&] { return screen.find<QLabel>("sheetFacts")->text().contains("Cadet"); });
    goOn("setup-5");
    screen.click("accept", screen.find<QDialog>("import"));
    EXPECT_EQ(screen.settled().verdicts->ready, 10);
    screen.shoot("overview-new");

    screen.click("export", screen.find("nextStep"));
    screen.type(screen.find("passphrase"), "open sesame");
    screen.type(screen.find("again"), "open sesame");
    await([&] { return screen.cells("pending").contains("Zoë 0"); });
    screen.answers.texts = {scratch.path("first.zip")};
    goOn("export-technician");
    screen.find<QDialog>("report");
    EXPECT_LE(screen.clicks + screen.fields, 25);
    EXPECT_LE(screen.fields + 2, 15);
    const BundlePtr bundle = must(Bundle::open(scratch.path("first.zip"), [] { return QString("open sesame"); }));
    EXPECT_TRUE(bundle->hasAccounts());
    EXPECT_EQ(bundle->members().size(), 10);
    EXPECT_EQ(cli({"ready", "-w", scratch.path("not/there/yet")}).code, 0);
}

TEST(SetUp, AVendorsFolderIsTakenWholeAndWhatIsLeftOutIsNamed)
{
    const Scratch scratch;
    scratch.write("vendor/a/profile.xml", contentOf(completeFile("mcptt-user-profile")));
    scratch.write("vendor/b/profile.xml", contentOf(completeFile("mcdata-user-profile")));
    scratch.write("vendor/pom.xml", "<project/>");
    Screen screen;
    screen.click("newWorkspace");
    screen.type(screen.find("name"), "Ours");
    screen.type(screen.find("folder"), scratch.path("ours"));
    screen.find<QComboBox>("origin")->setCurrentIndex(1);
    screen.type(screen.find("vendorFolder"), scratch.path("vendor"));
    screen.click("accept");
    EXPECT_THAT(screen.cells("findings"), Has("pom.xml"));
    EXPECT_THAT(must(Folder::open(scratch.path("ours"))).documentFiles(),
                ElementsAre(Has("a/profile.xml"), Has("b/profile.xml")));
}

TEST_F(ServiceChange, ANewPerson)
{
    click("addPerson");
    type(find("name"), "Ann O'Neil & Co");
    type(find("user"), "ann");
    type(find<QComboBox>("imei")->lineEdit(), NewImei);
    pick("role", "firefighter");
    pick("station", "south");
    type(find("prose_id"), "F1AE000000FF");
    shoot("add-person");
    click("accept");
    expectDoneAndReady();
    EXPECT_THAT(groupsOf(12), testing::Contains(person("station-south")));
    EXPECT_THAT(site.wanted(12).values(), testing::Contains("Ann O'Neil & Co"));
}

TEST_F(ServiceChange, AMoveBetweenStations)
{
    showPage(Page::People);
    selectPerson("Engine 11 Crew 1");
    shoot("people");
    click("changePerson");
    pick("station", "south");
    click("accept");
    expectDoneAndReady();
    EXPECT_THAT(groupsOf(0), ElementsAre(person("dispatch"), person("fireground"), person("station-south")));
}

TEST_F(ServiceChange, ThePersonPanelShowsWhatChangedWhileAnotherPageWasOpen)
{
    const auto awaitInPanel = [this](const QString& text) {
        await([&, panel = find("personPanel")] {
            return std::ranges::any_of(panel->findChildren<QLabel*>(), [&](const QLabel* label) {
                return label->isVisible() && label->text() == text;
            });
        });
    };
    showPage(Page::People);
    selectPerson("Engine 11 Crew 1");
    click("changePerson");
    type(find("name"), "Ladder 7");
    click("accept");
    awaitInPanel("Ladder 7");
    showPage(Page::Overview);
    trigger("undo");
    const gui::FleetModel* people = window.findChild<gui::FleetModel*>();
    await([&] { return people->index(0, 0).data() == "Engine 11 Crew 1"; });
    settled();
    await([&] { return people->isArranged(); });
    showPage(Page::People);
    awaitInPanel("Engine 11 Crew 1");
}

TEST_F(ServiceChange, ANewGroupForARole)
{
    click("addGroup");
    type(find("name"), "Incident command and control");
    click("role:officer");
    shoot("add-group");
    click("accept");
    find<QDialog>("preview");
    shoot("preview");
    applyPreview();
    expectDoneAndReady();
    EXPECT_THAT(groupsOf(4), testing::Contains(person("Incident-command-and-control")));
    EXPECT_THAT(groupsOf(0), Not(testing::Contains(person("Incident-command-and-control"))));
}

TEST_F(ServiceChange, ARenamedGroup)
{
    showPage(Page::Groups);
    clickMap("officer", "Fireground");
    choose("renameGroup");
    type(find("name"), "Scene 1");
    type(find("identity"), person("scene-1"));
    shoot("rename-group");
    click("accept");
    applyPreview();
    expectDoneAndReady();
    EXPECT_THAT(site.wanted().values(),
                testing::AllOf(testing::IsSupersetOf({QString("Scene 1"), person("scene-1")}),
                               Not(testing::Contains("Fireground")), Not(testing::Contains(person("fireground")))));
}

TEST_F(ServiceChange, ANewServerAddress)
{
    click("changeServer");
    const QString old = find<QComboBox>("oldHost")->currentText();
    const qsizetype uses = site.wanted().values().filter("://" + old).size();
    ASSERT_GT(uses, 0);
    type(find("newHost"), "login.example.net");
    shoot("change-server");
    click("accept");
    applyPreview();
    expectDoneAndReady();
    EXPECT_THAT(site.wanted().values().filter("://" + old), IsEmpty());
    EXPECT_EQ(site.wanted().values().filter("://login.example.net").size(), uses);
}

TEST_F(ServiceChange, ALostHandset)
{
    const Imei lost = site.imei();
    showPage(Page::People);
    selectPerson("Engine 11 Crew 1");
    click("replaceHandset");
    type(find<QComboBox>("imei")->lineEdit(), NewImei);
    shoot("replace");
    click("accept");
    expectDoneAndReady();
    EXPECT_EQ(site.imei().toString(), NewImei);
    EXPECT_TRUE(must(KeyStore::of(site.folder).read()).revocations.devices[lost.toString()].isEnded());
}

TEST_F(ServiceChange, ARetiredHandsetIsASpareThatTheNextPersonPicks)
{
    showPage(Page::People);
    selectPerson("Engine 11 Crew 2");
    click("retire");
    shoot("retire");
    click("accept");
    applyPreview();
    EXPECT_THAT(settled().choices->spares, ElementsAre(site.imei(1).toString()));
    click("addPerson");
    EXPECT_EQ(find<QComboBox>("imei")->itemText(0), site.imei(1).toString());
}

TEST_F(ServiceChange, ACellOfTheMapIsSetForOnePersonAndUndone)
{
    const QMap<QString, QByteArray> before = filesOf(site.file("documents"));
    showPage(Page::Groups);
    EXPECT_EQ(mapCell(0, 3), mcx::tr("%1 (%2 of %3)").arg(describe(GroupMap::Use::Listed), "4", "8"));
    clickMap("firefighter", "Command");
    choose("togglePeople");
    clickMap("Engine 11 Driver", "Command");
    choose("use1");
    applyPreview();
    settled();
    shoot("groups");
    EXPECT_EQ(mapCell(3, 0), describe(GroupMap::Use::Listed) + ", " + describe(GroupMap::Use::Joined));
    EXPECT_EQ(mapCell(2, 0), "");
    EXPECT_THAT(valuesAt(site.wanted(2), "^mcptt-user.*Implicit"), testing::Contains(person("command")));
    trigger("undo");
    EXPECT_EQ(filesOf(site.file("documents")), before);
}

TEST_F(ServiceChange, AGroupThatIsMissingForVoiceIsNotShownAsListedAndOneClickMendsIt)
{
    const QString profile = site.file("documents/roles/officer/mcptt-profile.xml");
    must(writeFile(profile, contentOf(profile).replace("sip:command@", "sip:station-north@")));
    showPage(Page::Groups);
    await([&] { return !mapCell(1, 0).contains(describe(GroupMap::Use::Joined)); });
    shoot("groups-without-voice");
    EXPECT_EQ(mapCell(1, 0), "Video or data only");
    clickMap("officer", "Command");
    choose("use0");
    applyPreview();
    settled();
    EXPECT_EQ(mapCell(1, 0), describe(GroupMap::Use::Listed));
}

TEST_F(ServiceChange, TheEmergencyGroupCannotBeTakenAway)
{
    showPage(Page::Groups);
    clickMap("officer", "Dispatch");
    choose("use0");
    await([&] { return !answers.told.empty(); });
    EXPECT_THAT(answers.told.front().message, testing::AllOf(Has("sip:dispatch@"), Not(Has("--"))));
}

TEST_F(ServiceChange, ARoleIsAddedAndRemoved)
{
    showPage(Page::Groups);
    click("addRole");
    type(find("name"), "cadet");
    shoot("add-role");
    click("accept");
    applyPreview();
    settled();
    EXPECT_EQ(mapCell(0, 1), mapCell(1, 1));
    clickMap("firefighter", "Dispatch");
    choose("removeRole");
    click("accept");
    applyPreview();
    EXPECT_EQ(settled().verdicts->ready, 12);
    EXPECT_EQ(contentOf(site.folder.fleetFile()).count(",cadet,"), 8);
}

TEST_F(ServiceChange, TheMapIsSavedAndPrintedWithNamesAsText)
{
    site.setCell(0, column::Name, "=1+1 <b>x</b>");
    await([&] { return settled().map->titleOf({0, 0}).startsWith('='); });
    showPage(Page::Groups);
    clickMap("firefighter", "Command");
    choose("togglePeople");
    answers.texts = {site.path("map.csv"), site.path("map.pdf")};
    click("saveMap");
    EXPECT_THAT(contentOf(site.path("map.csv")),
                testing::AllOf(Has("Command <sip:command@"), Has("firefighter,'=1+1 <b>x</b>,,")));
    click("printMap");
    EXPECT_THAT(tool("pdftotext", {"-layout", site.path("map.pdf"), "-"}).out,
                testing::AllOf(Has("<b>x</b>"), Has("Fireground")));
}

TEST_F(ServiceChange, SeveralRowsCopyAsRows)
{
    showPage(Page::People);
    auto* table = find<QTableView>("fleet");
    clickCell(table, 0);
    clickCell(table, 2, 0, Qt::ShiftModifier);
    trigger("copyPeople");
    const QStringList rows = QApplication::clipboard()->text().split('\n', Qt::SkipEmptyParts);
    ASSERT_EQ(rows.size(), 3);
    EXPECT_THAT(rows.back().split('\t'), testing::IsSupersetOf({QString("Engine 11 Driver"), site.imei(2).toString()}));
}

TEST_F(ServiceChange, TheOverviewNamesThePeopleOfAProblemAndLeadsToItsField)
{
    EXPECT_EQ(find<QLabel>("dueCount")->text(), "12");
    replaceIn(site.file("documents/groups/dispatch.xml"), "allow-MCPTT-emergency-call>true",
              "allow-MCPTT-emergency-call>false");
    await([&] { return settled().verdicts->ready == 0; });
    shoot("overview-problem");
    const QList<QWidget*> problems = find("problems")->findChildren<QWidget*>("problem");
    ASSERT_EQ(problems.size(), 1);
    EXPECT_THAT(problems.front()->findChild<QLabel*>("title")->text(),
                testing::AllOf(Has("Engine 11 Crew 1, Engine 11 Crew 2"), Has("8")));
    click("showPeople");
    shoot("people-problem");
    showPage(Page::Overview);
    click("showCause");
    EXPECT_THAT(editor().buffer().file(), Has("dispatch.xml"));
    EXPECT_EQ(find<QTreeWidget>("permissions")->currentItem()->checkState(0), Qt::Unchecked);
}

TEST_F(ServiceChange, TheReviewSaysWhoLosesWhatSinceTheLastBundle)
{
    const auto exportTo = [&](const QString& file) {
        click("forFlashing");
        answers.texts = {site.path(file)};
        click("accept");
        find<QDialog>("report")->close();
    };
    click("export");
    exportTo("old.zip");
    replaceIn(site.file("documents/roles/officer/mcptt-profile.xml"), "allow-emergency-group-call>true",
              "allow-emergency-group-call>false");
    click("export");
    pick("since", mcx::tr("Compared with %1").arg("old.zip"));
    await([&] { return cells("pending").startsWith("Engine 11 Officer, Engine 21 Officer, Duty Chief|"); });
    EXPECT_THAT(cells("pending").section('\n', 0, 0), Has(Ability::all().front().title()));
    click("onlyChanged");
    shoot("review");
    exportTo("new.zip");
    EXPECT_EQ(must(Bundle::open(site.path("new.zip"), {}))->members().size(), 3);

    trigger("compareBundles");
    type(find("before"), site.path("old.zip"));
    type(find("after"), site.path("new.zip"));
    click("accept");
    EXPECT_THAT(cells("differences"), testing::AllOf(Has("\"true\" → \"false\""), Has(mcx::tr("Removed"))));
    shoot("compare-bundles");
}

TEST_F(ServiceChange, AScannerOrAStrayKeyInTheTableChangesNobody)
{
    const QByteArray before = contentOf(site.folder.fleetFile());
    showPage(Page::People);
    selectPerson("Engine 11 Crew 1");
    for (const char key : QByteArray("352099001000021\r"))
        QTest::keyClick(QApplication::focusWidget(), key);
    settled();
    EXPECT_EQ(contentOf(site.folder.fleetFile()), before);
}

TEST_F(ServiceChange, ReturnDoesNotRetireAnyoneAndThePreviewNamesThePerson)
{
    showPage(Page::People);
    selectPerson("Engine 11 Crew 1");
    click("retire");
    EXPECT_TRUE(find<QPushButton>("cancel", find("retirement"))->isDefault());
    click("accept");
    EXPECT_THAT(cells("previewRows"), testing::AllOf(Has("becomes a spare"), Not(Has(",,"))));
    EXPECT_TRUE(find<QPushButton>("accept", find("preview"))->isDefault());
}

TEST_F(ServiceChange, UnsavedWorkCannotLaterUndoAChange)
{
    const QString file = site.file("documents/roles/firefighter/mcptt-profile.xml");
    edit(file);
    type(control("Name"), "Unsaved");
    answers.choices = {1};
    showPage(Page::Groups);
    clickMap("firefighter", "Command");
    choose("use0");
    applyPreview();
    settled();
    trigger("save");
    settled();
    EXPECT_THAT(groupsOf(0), testing::Contains(person("command")));
    EXPECT_THAT(answers.asked.filter("Another program"), IsEmpty());
}

TEST_F(ServiceChange, AnImportCompletesPlainNamesAndWarnsOfALostHandset)
{
    const QString lost = site.imei().toString();
    ASSERT_EQ(site.run({"fleet", "replace", lost, NewImei}).code, 0);
    find<gui::WorkspaceScreens>("screens")->watch().refresh();
    settled();
    answers.texts = {site.write("people.csv", "Name;Identität;Rolle;IMEI;station;prose_id\nAnna;anna;firefighter;"
                                                  + lost.toUtf8() + ";north;F1AE000000FF\n")};
    trigger("importFleet");
    find("completeNames");
    EXPECT_THAT(cells("changes"), Has("was lost"));
    shoot("import-names");
    click("accept");
    settled();
    EXPECT_THAT(contentOf(site.folder.fleetFile()), Has("sip:anna@fire.example.org"));
}

} // namespace mcx::test
