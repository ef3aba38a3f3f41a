#include "Screen.h"
#include "gui/common/Theme.h"
#include "language/Language.h"

#include <QTextBlock>
#include <QTextBrowser>

namespace mcx::test {
namespace {

/// Every word that can be seen in a widget, or in its tool tips.
QString wordsIn(const QWidget* top)
{
    QStringList words;
    for (const QWidget* each : top->findChildren<QWidget*>())
        if (each->isVisible()) {
            words += {each->property("text").toString(), each->property("placeholderText").toString(), each->toolTip()};
            if (const auto* tabs = qobject_cast<const QTabBar*>(each))
                for (int i = 0; i < tabs->count(); ++i)
                    words += tabs->isTabVisible(i) ? tabs->tabText(i) : QString();
            const auto* table = qobject_cast<const QTableView*>(each);
            for (int column = 0; table && column < table->model()->columnCount(); ++column)
                for (int row = -1; !table->isColumnHidden(column) && row < table->model()->rowCount(); ++row)
                    words += (row < 0 ? table->model()->headerData(column, Qt::Horizontal)
                                      : table->model()->index(row, column).data())
                                 .toString();
        }
    return words.join('\n');
}

} // namespace

TEST(Window, TypedSpacesAreSavedOnlyWhereTheyWereTyped)
{
    const ExampleWorkspace workspace;
    const QString file = workspace.file("documents/groups/command.xml");
    Screen screen(file);
    QWidget* name = screen.control("list-service/display-name")->focusProxy();
    screen.type(name, {});
    for (const char key : QByteArray("Incident command and control")) {
        QTest::keyClick(name, key);
        screen.editor();
    }
    screen.trigger("save");
    EXPECT_THAT(contentOf(file), Has(">Incident command and control</display-name>"));
}

TEST(Window, EveryPageFitsASmallScreenInGerman)
{
    const Language german("de");
    const ExampleWorkspace workspace;
    Screen screen(workspace.file("documents/roles/officer/mcptt-profile.xml"));
    screen.editor();
    screen.settled();
    screen.click("technicalSwitch");
    // A window manager's frame takes the rest of 1024x600.
    const QSize room(1016, 560);
    screen.window.resize(room);
    for (const Page page : {Page::Overview, Page::People, Page::Groups, Page::Documents, Page::Push}) {
        screen.showPage(page);
        QApplication::processEvents();
        EXPECT_EQ(screen.window.minimumSizeHint().expandedTo(room), room) << int(page);
    }
    EXPECT_TRUE(screen.find("toolBar")->findChild<QWidget*>("export")->isVisible());
    for (const char* task : {"addPerson", "addGroup", "addRole", "changeServer", "export", "settings", "keys", "models",
                             "pull", "xcapServer", "tokens", "newWorkspace"}) {
        screen.trigger(task);
        await([] { return QApplication::activeModalWidget() != nullptr; });
        EXPECT_EQ(QApplication::activeModalWidget()->minimumSizeHint().expandedTo(room), room) << task;
        QApplication::activeModalWidget()->close();
    }
}

TEST(Window, StartsNoLargerThanTheScreen)
{
    Answers answers;
    const gui::MainWindow window(answers);
    EXPECT_EQ(window.size().boundedTo(window.screen()->availableSize()), window.size());
}

TEST(Window, TenFieldsAreInViewUnderTheDocumentsTitle)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.file("documents/ue-initial.xml"));
    screen.window.resize(1340, 728);
    screen.control("off-network/Timers/TFG1");
    const QList<gui::Input*> inputs = screen.window.findChildren<gui::Input*>();
    await([&] {
        return std::ranges::count_if(inputs,
                                     [](QWidget* each) { return each->visibleRegion().boundingRect() == each->rect(); })
               >= 10;
    });
    EXPECT_THAT(screen.find<QLabel>("documentTitle")->text(), Has(translated(typeOf("mcs-ue-init-config").title)));
}

TEST(Window, TheTechniciansPageHasNoJargonUntilItIsAskedFor)
{
    const ExampleWorkspace workspace;
    ASSERT_EQ(workspace.run({"export", "-o", workspace.path("b.zip")}).code, 0);
    Screen screen(workspace.path("b.zip"));
    auto* tabs = screen.find<QTabWidget>("pushTabs");
    screen.click("virtualUe");
    screen.click("push");
    await([&] { return screen.find<QLabel>("headline")->text() == mcx::tr("Practice: %1").arg(mcx::tr("Issue it")); });
    screen.find("practice");
    screen.shoot("practice");
    EXPECT_EQ(screen.find<QLabel>("doneCount")->text(), mcx::tr("%1 of %2 done").arg(0).arg(12));
    const auto jargon = [&] {
        QString words;
        for (int tab = 0; tab < 3; ++tab) {
            tabs->setCurrentIndex(tab);
            await([&] { return tab < 2 || !screen.cells("history").isEmpty(); });
            words += wordsIn(&screen.window);
        }
        return QRegularExpression(R"(.*(\b([Ll]eaf|Leaves|MOs?|TNDS)\b|`mcxconf| --\w|/MCS/|mcs-ue-init).*)")
            .match(words)
            .captured();
    };
    EXPECT_EQ(jargon(), "");
    screen.click("technicalSwitch");
    EXPECT_NE(jargon(), "");
}

TEST(Window, ASearchFindsAValueInAnotherDocumentAndLeadsToIt)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.file("documents/ue-initial.xml"));
    screen.settled();
    screen.type(screen.find("documentSearch"), "239.192.0.16");
    auto* hits = screen.find<QListWidget>("values");
    await([&] { return hits->count() == 1; });
    screen.clickCell(hits, 0);
    EXPECT_THAT(screen.editor().buffer().file(), Has("fireground.xml"));
    EXPECT_EQ(screen.find("list-service/off-network-IP-multicast-address")->findChild<QLineEdit*>()->text(),
              "239.192.0.16");
    screen.shoot("search");
}

TEST(Window, FindingsAcrossDocumentsFollowAnUnsavedEditInTheFormsWords)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.file("documents/groups/dispatch.xml"));
    screen.settled();
    const QString permission = "list-service/ruleset/rule/actions/allow-MCPTT-emergency-call";
    QTest::keyClick(screen.control(permission), Qt::Key_Space);
    await([&] { return screen.cells("findings").contains("Engine 11 Crew 1"); });
    EXPECT_THAT(screen.cells("findings"),
                testing::AllOf(Has(gui::labelOf(*typeOf("mcs-group").find(permission))), Not(Has("allow-MCPTT"))));
    screen.shoot("unsaved-findings");
    screen.type(screen.find("findingFilter"), "no such words");
    EXPECT_EQ(screen.cells("findings"), "");
    screen.trigger("undo");
    await([&] { return !screen.window.findChild<QWidget*>("findingFilter")->isVisible(); });
}

TEST(Window, TheFocusFollowsAddAndIsShown)
{
    const Scratch scratch;
    Screen screen(scratch.write("a.xml", groupOf(2)));
    screen.control("list-service/list/entry/@uri");
    QTest::mouseClick(
        screen.find("list:list-service/list/entry")->findChild<QWidget*>("add", Qt::FindDirectChildrenOnly),
        Qt::LeftButton);
    QWidget* identity = screen.find("list-service/list/entry/@uri")->focusProxy();
    await([&] { return screen.window.focusWidget() == identity; });
    QTest::keyClicks(identity, "sip:third@example.org");
    EXPECT_EQ(screen.leaves()["mcs-group/1/Common/MCPTTGroupMemberList/3/MCPTTID"], "sip:third@example.org");
    screen.find("focusRing", identity);
}

TEST(Window, AMissingYesOrNoDoesNotReadRequired)
{
    const OutlineNode& node = *typeOf("mcptt-ue-config").find("on-network/IPv6Preferred");
    ASSERT_TRUE(node.required);
    EXPECT_EQ(gui::whenUnset(node), mcx::tr("Not set: choose Yes or No"));
}

TEST(Window, ReturnNeverAnswersAGraveQuestion)
{
    gui::Prompts prompts;
    QTimer::singleShot(0, [] { QTest::keyClick(QApplication::activeModalWidget()->focusWidget(), Qt::Key_Return); });
    EXPECT_EQ(prompts.ask(nullptr, "Trust?", {"Trust"}), std::nullopt);
}

TEST(Window, OtherColoursReachTheTreeAndAnotherLanguageKeepsTheDocument)
{
    const ExampleWorkspace workspace;
    const QString file = workspace.file("documents/groups/command.xml");
    Screen screen(file);
    screen.settled();
    screen.editor();
    screen.trigger("theme:dark");
    for (QTreeWidgetItemIterator item(screen.find<QTreeWidget>("documentTree")); *item; ++item)
        EXPECT_FALSE((*item)->data(0, Qt::ForegroundRole).isValid());
    screen.shoot("switched-colours");

    screen.trigger("language:de");
    Screen next;
    next.window.goTo(screen.window.place());
    EXPECT_EQ(next.editor().buffer().file(), file);
    next.find("documentTitle");
}

TEST(Window, F1OpensTheManualAndItsLinksLeadOn)
{
    Screen screen;
    screen.trigger("manual");
    auto* page = screen.find<QTextBrowser>("manualPage");
    EXPECT_THAT(page->toPlainText(), Has("Guide for administrators"));
    emit page->anchorClicked(QUrl("security.md#revocation"));
    EXPECT_EQ(page->textCursor().block().text(), "Revocation");
    EXPECT_EQ(screen.window.findChild<QAction*>("manual")->shortcut(), Qt::Key_F1);
}

} // namespace mcx::test
