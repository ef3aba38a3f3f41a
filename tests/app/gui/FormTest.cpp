#include "Screen.h"
#include "documents/Values.h"
#include "gui/form/AreaView.h"
#include "mapping/Table.h"

#include <QClipboard>
#include <QCompleter>

namespace mcx::test {
namespace {

/// A copy of a document, open on its own.
struct Loose : Scratch, Screen {
    explicit Loose(const QByteArray& bytes) : original(bytes), file(write("a.xml", bytes)) { edit(file); }
    const QByteArray original;
    const QString file;
};

/// Texts to try, of which one is a sound value other than the field's.
QStringList otherTexts(const Field& field)
{
    const QString shown = gui::shownText(*field.node, field.value);
    if (gui::controlFor(*field.node) == gui::Control::Degrees)
        return {QString::number(shown.toDouble() + 0.25)};
    if (const auto number = numberIn(*field.node, field.value);
        number && field.node->valueType()->kind != xml::ValueType::Kind::Hex
        && gui::controlFor(*field.node) != gui::Control::Text)
        return {num(qint64(*number) + 1), num(qint64(*number) - 1)};
    const auto withLast = [&](QChar letter) { return shown.chopped(std::min<qsizetype>(1, shown.size())) + letter; };
    return {withLast('1'), withLast('2'), withLast('a'), withLast('7'), '1' + shown, "15", "x"};
}

} // namespace

FOR_EACH_TYPE(FormOfType);

TEST_P(FormOfType, EveryMappedFieldIsSetThroughItsControlAndUndone)
{
    Loose screen(contentOf(completeFile(name())));
    const auto original = screen.editor().buffer().verdict();
    const Table& table = Table::standard(type());
    QSet<const OutlineNode*> done;
    for (const Field& field : original->document->fields()) {
        const Placement placement = original->mapped.placements.value(&field, {Fate::NotInMo});
        if (placement.fate != Fate::Mapped || done.contains(field.node) || field.node->serialPrefix)
            continue;
        done.insert(field.node);
        SCOPED_TRACE(field.node->path.toStdString());
        const QString before = original->mapped.mos.find(placement.leaf)->value;
        const auto leafChanged = [&] {
            const auto now = screen.editor().buffer().verdict();
            // A profile on its own is pre-selected with or without its mark.
            if (field.node->role == Role::PreSelected)
                return !now->document->first(Role::PreSelected);
            // Members whose limits differ give an ordinary member none.
            const mo::Node* leaf = now->mapped.mos.find(placement.leaf);
            return leaf ? leaf->value != before : !field.node->valueType() || table.leafRow(*field.node)->own;
        };
        QWidget* control = screen.editor().form()->reveal(addressOf(field));
        ASSERT_TRUE(control && control->isVisible());
        if (qobject_cast<QTreeWidget*>(control) || qobject_cast<QCheckBox*>(control)) {
            QTest::keyClick(control, Qt::Key_Space);
        } else if (auto* choice = control->findChild<QComboBox*>();
                   choice && control->objectName() == field.node->path) {
            QTest::keyClick(choice, choice->currentIndex() + 1 < choice->count() ? Qt::Key_Down : Qt::Key_Up);
        } else {
            ASSERT_EQ(control->objectName(), field.node->path);
            for (const QString& text : otherTexts(field))
                if (!leafChanged()) {
                    QApplication::clipboard()->setText(text);
                    QTest::keyClick(control->focusProxy(), Qt::Key_A, Qt::ControlModifier);
                    QTest::keyClick(control->focusProxy(), Qt::Key_V, Qt::ControlModifier);
                }
        }
        // Any rule that grants a permission wins, so it must go from the others too.
        for (const Field* other : original->document->fieldsAt(*field.node))
            if (qobject_cast<QTreeWidget*>(control) && other != &field && isTrue(other->value) && !leafChanged())
                QTest::keyClick(screen.editor().form()->reveal(addressOf(*other)), Qt::Key_Space);
        EXPECT_TRUE(leafChanged());
        while (screen.editor().buffer().history().canUndo())
            screen.trigger("undo");
        ASSERT_EQ(screen.editor().buffer().bytes(), screen.original);
    }
    const auto isTried = [&](int row) { return done.contains(table.row(row).node); };
    for (const Row& row : table.rows())
        EXPECT_TRUE(!row.isLeaf() || std::ranges::any_of(table.layout().at(row.path)->rows, isTried)
                    || row.node->serialPrefix)
            << "Not tried: " << row.node->path.toStdString();

    auto* sections = screen.find<QListWidget>("sections");
    for (int section = 0; section < sections->count(); ++section) {
        sections->setCurrentRow(section);
        screen.shoot("form-" + name() + '-' + num(section));
    }
}

TEST(Form, ValuesAreShownAndTypedAsPeopleSayThem)
{
    const auto node = [](const QString& path) -> const OutlineNode& {
        return *typeOf("mcs-group").find("list-service/" + path);
    };
    const OutlineNode& timer = node("on-network-hang-timer");
    EXPECT_EQ(gui::shownText(timer, "PT1H2M3.5S"), "1:02:03.5");
    for (const char* typed : {"90", "1:30", "0:01:30", "1,5 min"})
        EXPECT_EQ(durationSeconds(*gui::storedValue(timer, typed)), 90) << typed;
    EXPECT_EQ(gui::storedValue(timer, ""), std::nullopt);
    // TS 23.032 clause 6.1: 45° is 2^22 steps of latitude, with the sign in bit 23; longitude is in two's complement.
    const QString corner = "permitted-geographic-area/PolygonArea/Corner/";
    EXPECT_EQ(gui::storedValue(node(corner + "Latitude"), "-45"), num((1 << 23) + (1 << 22)));
    EXPECT_EQ(gui::storedValue(node(corner + "Longitude"), "-90°"), num(3 << 22));
    EXPECT_EQ(gui::storedValue(node(corner + "Latitude"), "91"), "91°");
}

TEST(Form, TheKindOfAnEmergencyTargetIsChosenInPlainWords)
{
    Loose screen(contentOf(completeFile("mcptt-user-profile")));
    const QString path = "Common/MCPTT-group-call/EmergencyAlert/entry/@entry-info";
    const OutlineNode& kind = *typeOf("mcptt-user-profile").find(path);
    EXPECT_GT(screen.control(path)->findChild<QComboBox*>()->findText("Always this group"), 0);
    for (const QString& choice : kind.choices()) {
        EXPECT_NE(gui::shownText(kind, choice), choice);
        EXPECT_EQ(gui::storedValue(kind, gui::shownText(kind, choice)), choice);
        EXPECT_EQ(gui::storedValue(kind, choice), choice);
    }
}

TEST(Form, UnsetIsNeitherFalseNorZero)
{
    Loose screen(contentOf(completeFile("mcs-group")));
    QWidget* control = screen.control("list-service/protect-media");
    screen.click("unset", control->parentWidget());
    EXPECT_THAT(screen.editor().buffer().document()->root().child("list-service")->child("protect-media"),
                testing::IsNull());
    EXPECT_EQ(control->findChild<QComboBox*>()->currentText(), "Not set (default: Yes)");
}

TEST(Form, AnAreaEnteredInDegreesIsDrawn)
{
    Loose screen(groupOf(1));
    const QString corners = "list-service/permitted-geographic-area/PolygonArea/Corner";
    screen.control(corners + "/Longitude");
    QApplication::clipboard()->setText("8.5\t47.3\n8.7\t47.35\n8.65\t47.45\n8.45\t47.4\n");
    screen.click("paste", screen.find("list:" + corners));
    screen.control("list-service/permitted-geographic-area");
    const QRectF drawn = screen.find<gui::AreaView>("area")->shapes().at(0).boundingRect();
    EXPECT_EQ(screen.control(corners + "/Longitude")->findChild<QLineEdit*>()->text(), "8.5");
    EXPECT_NEAR(drawn.left(), 8.45, 1e-4);
    EXPECT_NEAR(drawn.bottom(), 47.45, 1e-4);
    screen.shoot("area");
}

TEST(Form, AnAreaOfAnMcvideoAliasIsDrawn)
{
    Loose screen(contentOf(completeFile("mcvideo-user-profile")));
    screen.control("OnNetwork/anyExt/FunctionalAliasList/entry/anyExt/LocationCriteriaForActivation/EnterSpecificArea/"
                   "PolygonArea");
    const auto areas = screen.window.findChildren<QWidget*>("area");
    EXPECT_TRUE(std::ranges::any_of(areas, [](QWidget* area) {
        return area->isVisible() && static_cast<gui::AreaView*>(area)->shapes().at(0).size() >= 3;
    }));
    screen.shoot("alias-area");
}

TEST(Form, ATargetAmongThePermissionsIsTypedAndNotTicked)
{
    Loose screen(contentOf(completeFile("mcdata-user-profile")));
    screen.type(screen.control("ruleset/rule/actions/anyExt/MCData-group-call/EmergencyAlert/entry/uri-entry"),
                "sip:help@example.org");
    EXPECT_THAT(screen.editor().buffer().bytes(), Has("<uri-entry>sip:help@example.org<"));
    screen.shoot("permission-targets");
}

TEST(Form, AListIsPastedBulkEditedReorderedAndFiltered)
{
    Loose screen(groupOf(2));
    screen.control("list-service/list/entry/@uri");
    QWidget* list = screen.find("list:list-service/list/entry");
    auto* table = screen.find<QTableView>("table", list);
    const auto member = [&](int number, const QString& leaf) {
        return screen.leaves().value("mcs-group/1/Common/MCPTTGroupMemberList/" + num(number) + '/' + leaf);
    };
    QApplication::clipboard()->setText("sip:a@example.org\t\"A \"\"&\"\" B\"\t7\r\nsip:b@example.org\tZoë\r\n");
    screen.click("paste", list);
    EXPECT_EQ(member(3, "UserPriority"), "7");
    EXPECT_EQ(table->model()->index(2, 1).data(), "A \"&\" B");
    const QByteArray pasted = screen.editor().buffer().bytes();

    screen.clickCell(table, 0, 2);
    screen.clickCell(table, 3, 2, Qt::ShiftModifier);
    QTest::keyClick(table, Qt::Key_F2);
    QWidget* cell = screen.find("cell", table);
    screen.type(cell, "42");
    QTest::keyClick(cell->focusProxy(), Qt::Key_Return);
    for (int number = 1; number <= 4; ++number)
        EXPECT_EQ(member(number, "UserPriority"), "42");
    screen.trigger("undo");
    EXPECT_EQ(screen.editor().buffer().bytes(), pasted);

    screen.clickCell(table, 3);
    screen.click("up", list);
    EXPECT_EQ(member(3, "MCPTTID"), "sip:b@example.org");
    screen.type(screen.find("filter", list), "sip:b@");
    ASSERT_EQ(table->model()->rowCount(), 1);
    screen.clickCell(table, 0);
    screen.click("remove", list);
    EXPECT_EQ(member(3, "MCPTTID"), "sip:a@example.org");
    EXPECT_EQ(member(4, "MCPTTID"), "");
}

TEST(Form, PickersCompleteFromTheWorkspaceAndASearchFindsAField)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.file("documents/roles/firefighter/mcptt-profile.xml"));
    await([&] { return screen.find<gui::WorkspaceScreens>("screens")->watch().isChecked(); });
    auto* line = screen.control("OnNetwork/MCPTTGroupInfo/entry/uri-entry")->findChild<QLineEdit*>();
    screen.shoot("editor");
    line->findChild<QAction*>("pick")->trigger();
    QAbstractItemView* offers = line->parentWidget()->findChild<QCompleter*>()->popup();
    EXPECT_EQ(offers->model()->rowCount(), 5);
    screen.clickCell(offers, 0);
    EXPECT_THAT(screen.editor().buffer().bytes(), Has("<uri-entry>sip:command@fire.example.org<"));
    screen.type(line, "{{sta");
    EXPECT_EQ(offers->model()->index(0, 0).data(), "{{station}}");

    auto* search = screen.find<QLineEdit>("fieldSearch");
    QTest::keyClicks(search, "MaxSimultaneousCallsN6");
    QTest::keyClick(search->completer()->popup(), Qt::Key_Down);
    QTest::keyClick(search->completer()->popup(), Qt::Key_Return);
    EXPECT_EQ(screen.find("Common/MCPTT-group-call/MaxSimultaneousCallsN6")->findChild<QLineEdit*>()->text(), "3");
}

TEST(Editor, ReturnGoesToTheFirstFieldFound)
{
    Loose screen(contentOf(completeFile("mcs-group")));
    screen.editor();
    auto* search = screen.find<QLineEdit>("fieldSearch");
    QTest::keyClicks(search, "off-network-hang");
    QTest::keyClick(search->completer()->popup(), Qt::Key_Return);
    await([&] { return screen.find<QListWidget>("sections")->currentItem()->text() == mcx::tr("Off-network"); });
}

TEST(Editor, ShowsNoExtensionThatTheWorkspaceDoesNotSend)
{
    const ExampleWorkspace workspace;
    Screen screen(workspace.file("documents/groups/command.xml"));
    const auto hasExtensions = [&] { return screen.editor().buffer().verdict()->mapped.mos.find("mcs-group/Ext"); };
    const auto help = [&] {
        screen.control("list-service/off-network-hang-timer")->setFocus();
        screen.control("list-service/on-network-hang-timer")->setFocus();
        return screen.find<QLabel>("fieldHelp")->text();
    };
    EXPECT_FALSE(hasExtensions());
    EXPECT_THAT(help(), Has(mcx::tr("Not sent to the handset.")));

    replaceIn(workspace.folder.settingsFile(), "extensions = false", "extensions = true");
    await(hasExtensions);
    EXPECT_THAT(help(), Not(Has(mcx::tr("Not sent to the handset."))));
}

TEST(Editor, SelectionAndEditsPassBetweenFormTreeAndSource)
{
    Loose screen(contentOf(completeFile("mcs-ue-init-config")).replace("\n", "\r\n"));
    screen.click("technicalSwitch");
    auto* tree = screen.find<gui::MoTree>("moTree");
    emit tree->picked("mcs-ue-init-config/OnNetwork/Timers/T101");
    QWidget* control = screen.find("on-network/Timers/T101");
    screen.find<QTabWidget>("side")->setCurrentIndex(1);
    auto* source = screen.find<gui::SourceView>("source");
    EXPECT_THAT(source->textCursor().selectedText(), Has("<T101>"));
    screen.shoot("source");

    QTest::keyClicks(source, "<T101>99<");
    EXPECT_TRUE(screen.editor().buffer().unreadable());
    EXPECT_FALSE(control->isEnabled());
    screen.shoot("broken");
    QTest::keyClicks(source, "/T101>");
    EXPECT_EQ(screen.leaves()["mcs-ue-init-config/OnNetwork/Timers/T101"], "99");
    EXPECT_EQ(control->findChild<QLineEdit*>()->text(), "99");
    emit source->picked(int(screen.editor().buffer().text().indexOf("<T103>")) + 2);
    EXPECT_EQ(tree->selectedPath(), "mcs-ue-init-config/OnNetwork/Timers/T103");
    screen.trigger("undo");
    EXPECT_EQ(screen.editor().buffer().bytes(), screen.original);
    EXPECT_THAT(source->toPlainText(), Not(Has("<T101>99")));
}

TEST(Editor, ADialectIsFixedAndAnExtensionIsEdited)
{
    Loose screen(contentOf(completeFile("mcs-ue-init-config"))
                     .replace("T100>", "t100>")
                     .replace("</Timers>", "<v:x xmlns:v='urn:v'>1</v:x></Timers>"));
    screen.clickCell(screen.find<QTableView>("findings"),
                     int(screen.cells("findings").section("t100", 0, 0).count('\n')));
    screen.click("fix");
    EXPECT_THAT(screen.editor().buffer().bytes(), Has("<T100>"));

    auto* sections = screen.find<QListWidget>("sections");
    screen.clickCell(sections, sections->count() - 1);
    screen.clickCell(screen.find<QTableView>("strays"), 0);
    screen.shoot("strays");
    screen.find<QPlainTextEdit>("strayText")->setPlainText("<v:x xmlns:v='urn:v'>2</v:x>");
    screen.click("applyStray");
    EXPECT_THAT(screen.editor().buffer().bytes(), Has(">2</v:x>"));
}

TEST(Editor, UnsavedWorkSurvivesACrashAndClosingAsks)
{
    const ExampleWorkspace workspace;
    const QString file = workspace.file("documents/ue-initial.xml");
    {
        Screen crashing(file);
        crashing.type(crashing.control("on-network/Timers/T100"), "77");
        await([&] {
            return QFile::exists(gui::BufferFile::recoveryFile(file))
                   && contentOf(gui::BufferFile::recoveryFile(file)).contains("<T100>77<");
        });
    }
    Screen screen(workspace.folder.path());
    EXPECT_THAT(screen.editor().buffer().bytes(), Has("<T100>77<"));
    screen.shoot("recovered");
    EXPECT_FALSE(screen.window.close());
    screen.answers.choices = {0};
    EXPECT_TRUE(screen.window.close());
    EXPECT_THAT(contentOf(file), Has("<T100>77<"));
    await([&] { return !QFile::exists(gui::BufferFile::recoveryFile(file)); });
}

TEST(Editor, RecoveredWorkDoesNotReplaceANewerFileUnaskedAndDiscardingDiscards)
{
    const Scratch scratch;
    const QString file = scratch.write("a.xml", contentOf(completeFile("mcs-ue-init-config")));
    {
        Screen crashing(file);
        crashing.type(crashing.control("on-network/Timers/T100"), "7");
        await([&] { return QFile::exists(gui::BufferFile::recoveryFile(file)); });
    }
    replaceIn(file, "<Timers>", "<Timers><!--newer-->");
    Screen screen(file);
    await([&] { return screen.editor().buffer().isModified(); });
    screen.trigger("save");
    EXPECT_THAT(contentOf(file), Has("<!--newer-->"));
    screen.answers.choices = {1};
    EXPECT_TRUE(screen.window.findChild<gui::DocumentsPage*>()->settleUnsaved());
    EXPECT_EQ(screen.editor().buffer().bytes(), contentOf(file));
}

TEST(Editor, TheFileIsSavedInTheEncodingThatItDeclares)
{
    Loose screen(groupOf(1).replace("Everyone", "Zoë"));
    gui::Buffer& buffer = screen.editor().buffer();
    buffer.splice({}, xml::difference(buffer.text(), QString(buffer.text()).replace("UTF-8", "ISO-8859-1")));
    screen.trigger("save");
    EXPECT_THAT(contentOf(screen.file), Has("Zo\xEB<"));
}

TEST(Editor, AChangeOnDiskIsFollowedOrAskedAbout)
{
    Loose screen(contentOf(completeFile("mcs-ue-init-config")));
    replaceIn(screen.file, "<Timers>", "<Timers><!--1-->");
    await([&] { return screen.editor().buffer().text().contains("<!--1-->"); });
    EXPECT_FALSE(screen.editor().buffer().isModified());

    screen.type(screen.control("on-network/Timers/T100"), "77");
    replaceIn(screen.file, "<!--1-->", "<!--2-->");
    screen.find("answer");
    screen.trigger("save");
    EXPECT_THAT(contentOf(screen.file), Has("<!--2-->"));
}

TEST(Documents, AreDuplicatedRenamedComparedImportedAndDeleted)
{
    const ExampleWorkspace workspace;
    const QString original = workspace.file("documents/groups/command.xml");
    Screen screen(original);
    screen.editor();
    for (const char* command : {"duplicateDocument", "renameDocument"}) {
        screen.trigger(command);
        screen.type(screen.find("name"), command);
        screen.click("accept");
        screen.editor();
    }
    EXPECT_THAT(workspace.folder.documentFiles().filter("Document.xml"),
                ElementsAre(workspace.file("documents/renameDocument.xml")));

    screen.type(screen.control("list-service/@uri"), "sip:other@fire.example.org");
    screen.answers.choices = {0};
    screen.answers.texts = {original};
    screen.trigger("technical");
    screen.trigger("compareDocument");
    EXPECT_EQ(screen.cells("differences"),
              "mcs-group/1/Common/MCPTTGroupID|\"sip:other@fire.example.org\"|\"sip:command@fire.example.org\"\n");
    screen.shoot("compare");
    screen.find<QDialog>("report")->close();

    screen.answers.choices = {0};
    screen.trigger("deleteDocument");
    screen.answers.texts = {completeFile("mcs-group")};
    screen.trigger("importDocuments");
    EXPECT_THAT(workspace.folder.documentFiles().filter(QRegularExpression("Document.xml|complete")),
                ElementsAre(workspace.file("documents/complete.xml")));
    EXPECT_THAT(screen.answers.told, IsEmpty());
}

TEST(Window, OpensATndsFileAndSaysWhatIsNoDocument)
{
    const Scratch scratch;
    Screen screen(scratch.write("other.xml", "<html/>"));
    await([&] { return !screen.answers.told.empty(); });
    EXPECT_THAT(screen.answers.told, HasCode(code::UnknownRoot));
    screen.window.open(scratch.write("mos.xml", cli({"convert", completeFile("mcptt-ue-config")}).out));
    EXPECT_EQ(screen.find<gui::MoTree>("moTree")->model()->index(0, 0).data(), "mcptt-ue-config");
    screen.shoot("tnds");
}

TEST(Window, ShowsMarkupAsTextAndNamesItsControls)
{
    Screen screen;
    screen.window.openExample();
    screen.edit(screen.window.place().path + "/documents/groups/command.xml");
    screen.showPage(Page::Push);
    screen.awaitOutcome(Outcome::Previewed);
    for (const QLabel* label : screen.window.findChildren<QLabel*>())
        EXPECT_TRUE(label->textFormat() == Qt::PlainText || label->text().isEmpty()) << label->text().toStdString();
    for (const QWidget* each : screen.window.findChildren<QWidget*>())
        if (!each->objectName().isEmpty() && !each->objectName().startsWith("qt_")
            && (each->inherits("QAbstractItemView") || each->inherits("QLineEdit") || each->inherits("QComboBox"))) {
            EXPECT_NE(each->accessibleName(), "") << each->objectName().toStdString();
        }
}

} // namespace mcx::test
