#include "Screen.h"

#include <QAbstractSpinBox>
#include <QApplication>

namespace mcx::test {

void await(const std::function<bool()>& condition, std::source_location place)
{
    const QDeadlineTimer deadline(std::chrono::seconds(qEnvironmentVariableIsSet("MCX_TEST_HURRY") ? 8 : 120));
    QTimer wake;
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
    window.resize(1366, 720);
    window.show();
    window.activateWindow();
    window.open(path);
}

void Screen::click(const QString& name, QWidget* inside, std::source_location place)
{
    auto* target = find<QAbstractButton>(name, inside, place);
    await([&] { return target->isEnabled(); }, place);
    QTest::mouseClick(target, Qt::LeftButton, {}, QPoint(8, target->height() / 2));
}

void Screen::clickCell(QAbstractItemView* view, int row, int column, Qt::KeyboardModifiers modifiers)
{
    await([&] { return view->model()->rowCount() > row; });
    const QModelIndex index = view->model()->index(row, column);
    view->scrollTo(index);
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
    target->setFocus();
    QTest::keyClick(target, Qt::Key_A, Qt::ControlModifier);
    text.isEmpty() ? QTest::keyClick(target, Qt::Key_Delete) : QTest::keyClicks(target, text);
    if (QWidget* popup = QApplication::activePopupWidget())
        popup->hide();
}

void Screen::showScreen(int index)
{
    auto* tabs = find<QTabWidget>("screens");
    QTest::mouseClick(tabs->tabBar(), Qt::LeftButton, {}, tabs->tabBar()->tabRect(index).center());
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
    await([&] { return cells("ues").section('\n', row, row).startsWith(words + '|'); }, place);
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
