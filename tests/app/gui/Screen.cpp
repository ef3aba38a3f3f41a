#include "Screen.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QMenu>
#include <QTimer>

namespace mcx::test {

void await(const std::function<bool()>& condition, std::source_location place)
{
    const QDeadlineTimer deadline(std::chrono::seconds(qEnvironmentVariableIsSet("MCX_TEST_HURRY") ? 8 : 120));
    QTimer wake;
    wake.setObjectName("wake");
    wake.start(10);
    for (QApplication::processEvents(); !condition(); QApplication::processEvents(QEventLoop::WaitForMoreEvents)) {
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        if (deadline.hasExpired())
            throw std::runtime_error(std::string("Waited in vain at ") + place.file_name() + ':'
                                     + std::to_string(place.line()));
    }
}

Screen::Screen(const QString& path)
{
    const QStringList size = qEnvironmentVariable("MCX_TEST_SIZE", "1366x720").split('x');
    window.resize(size.front().toInt(), size.back().toInt());
    window.show();
    window.activateWindow();
    window.open(path);
}

void Screen::click(const QString& name, QWidget* inside, std::source_location place)
{
    auto* target = find<QAbstractButton>(name, inside, place);
    await([&] { return target->isEnabled(); }, place);
    ++clicks;
    QTest::mouseClick(target, Qt::LeftButton, {}, QPoint(8, target->height() / 2));
}

void Screen::clickCell(QAbstractItemView* view, int row, int column, Qt::KeyboardModifiers modifiers)
{
    await([&] { return view->model()->rowCount() > row; });
    const QModelIndex index = view->model()->index(row, column);
    view->scrollTo(index);
    ++clicks;
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, view->visualRect(index).topLeft() + QPoint(8, 8));
}

void Screen::trigger(const QString& action)
{
    window.findChild<QAction*>(action)->trigger();
}

void Screen::type(QWidget* control, const QString& text)
{
    QWidget* target =
        control->focusProxy() && !qobject_cast<QAbstractSpinBox*>(control) ? control->focusProxy() : control;
    ++fields;
    target->setFocus();
    QTest::keyClick(target, Qt::Key_A, Qt::ControlModifier);
    if (text.isEmpty())
        QTest::keyClick(target, Qt::Key_Delete);
    for (const QChar letter : text)
        QTest::sendKeyEvent(QTest::Click, target, Qt::Key(letter.toUpper().unicode()), letter, {});
    if (QWidget* popup = QApplication::activePopupWidget())
        popup->hide();
}

void Screen::showPage(Page page)
{
    click(find<gui::WorkspaceScreens>("screens")->pageActions().at(int(page))->objectName(), find("toolBar"));
}

void Screen::pick(const QString& name, const QString& entry)
{
    auto* list = find<QComboBox>(name);
    const int row = list->findText(entry);
    if (row < 0)
        throw std::runtime_error("Not among the choices: " + entry.toStdString());
    clicks += 2;
    QTest::mouseClick(list, Qt::LeftButton);
    list->view()->setCurrentIndex(list->model()->index(row, 0));
    QTest::keyClick(list->view(), Qt::Key_Return);
}

void Screen::choose(const QString& entry, const QString& menuButton)
{
    if (!menuButton.isEmpty()) {
        auto* opener = find<QPushButton>(menuButton);
        await([&] { return opener->isEnabled(); });
        ++clicks;
        // A click would not return until the menu has closed.
        opener->menu()->popup(opener->mapToGlobal(QPoint()));
    }
    QMenu* menu = nullptr;
    await([&] { return (menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) != nullptr; });
    const QList<QAction*> entries = menu->actions();
    const auto found = std::ranges::find(entries, entry, &QObject::objectName);
    if (found == entries.end() || !(*found)->isEnabled())
        throw std::runtime_error("Not offered: " + entry.toStdString());
    ++clicks;
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*found).center());
}

void Screen::selectPerson(const QString& text)
{
    await([&] { return cells("fleet").contains(text); });
    clickCell(find<QTableView>("fleet"), int(cells("fleet").section(text, 0, 0).count('\n')));
}

const gui::Survey& Screen::settled()
{
    gui::WorkspaceWatch& watch = find<gui::WorkspaceScreens>("screens")->watch();
    await([&] {
        return !QApplication::activeModalWidget() && watch.isChecked()
               && window.findChild<gui::FleetModel*>()->isArranged();
    });
    return watch.survey();
}

gui::Editor& Screen::editor()
{
    gui::Editor* current = nullptr;
    await([&] {
        const auto* page = window.centralWidget() ? window.findChild<gui::DocumentsPage*>() : nullptr;
        current = page ? page->current() : nullptr;
        return current && current->buffer().isIdle() && (current->form() || current->buffer().unreadable());
    });
    return *current;
}

gui::Editor& Screen::edit(const QString& file)
{
    window.open(file);
    await([&] { return editor().buffer().file() == file; });
    return editor();
}

QWidget* Screen::control(const QString& path)
{
    gui::Form* form = editor().form();
    return form->reveal(addressIn(form->type(), path));
}

Leaves Screen::leaves()
{
    return leavesOf(editor().buffer().verdict()->mapped.mos);
}

QString Screen::cells(const QString& table, std::source_location place)
{
    const QAbstractItemModel* model = find<QTableView>(table, nullptr, place)->model();
    QString text;
    for (int row = 0; row < model->rowCount(); ++row)
        for (int column = 0; column < model->columnCount(); ++column)
            text += model->index(row, column).data().toString() + (column + 1 < model->columnCount() ? '|' : '\n');
    return text;
}

void Screen::awaitRow(const QString& words, int row, std::source_location place)
{
    await(
        [&] {
            const QString line = cells("ues").section('\n', row, row);
            return line.startsWith(gui::marked(words, line.contains('|' + mcx::tr("Practice") + '|')) + '|');
        },
        place);
}

void Screen::awaitOutcome(Outcome outcome, int row, std::source_location place)
{
    awaitRow(gui::describe(Action::Push, outcome, outcome <= Outcome::Unchanged ? Standing::Ready : Standing::NotReady),
             row, place);
}

void Screen::shoot(const QString& name)
{
    if (const QString folder = qEnvironmentVariable("MCX_SCREENSHOTS"); !folder.isEmpty()) {
        QTest::qWait(150);
        (QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &window)
            ->grab()
            .save(folder + '/' + name + ".png");
    }
}

} // namespace mcx::test
