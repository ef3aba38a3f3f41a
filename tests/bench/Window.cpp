#include "../app/gui/Screen.h"
#include "LargeFleet.h"
#include "Timing.h"

#include <QAbstractEventDispatcher>
#include <QHeaderView>

namespace mcx::test {
namespace {

/// The most processor time that this thread has spent without coming back to its event loop, painting apart.
class LongestHold : public QObject {
public:
    LongestHold()
    {
        const QAbstractEventDispatcher* loop = QAbstractEventDispatcher::instance();
        connect(loop, &QAbstractEventDispatcher::aboutToBlock, this, [this] { lap(); });
        // What follows may be the code that has waited in a nested loop.
        connect(loop, &QAbstractEventDispatcher::awake, this, [this] {
            lap();
            m_start = threadTime();
        });
        QApplication::instance()->installEventFilter(this);
    }

    void start()
    {
        m_longest = 0;
        m_start = threadTime();
    }

    double take()
    {
        lap();
        return m_longest;
    }

private:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        // After a sleep, a turn begins with its first event. Waking up is no hold, though a busy virtual machine
        // charges much for it.
        if (!m_start && watched->objectName() != u"wake")
            m_start = threadTime();
        if (event->type() != (watched->isWindowType() ? QEvent::Expose : QEvent::UpdateRequest))
            return false;
        const double start = threadTime();
        watched->event(event);
        if (m_start)
            *m_start += threadTime() - start;
        return true;
    }

    void lap()
    {
        if (const std::optional<double> start = std::exchange(m_start, {}))
            m_longest = std::max(m_longest, threadTime() - *start);
    }

    std::optional<double> m_start;
    double m_longest = 0;
};

void wait(int milliseconds)
{
    await([end = QDeadlineTimer(milliseconds)] { return end.hasExpired(); });
}

/// Each action's longest hold, against painting the window once.
std::map<std::string, double> useTheWindowOnce(const LargeFleet& fleet)
{
    std::map<std::string, double> figures;
    Screen screen(fleet.folder.path());
    screen.settled();
    screen.showPage(Page::People);
    auto* table = screen.find<QTableView>("fleet");
    std::vector<double> repaints;
    for (int run = 0; run < 11; ++run) {
        QTest::qWait(50);
        const double start = threadTime();
        screen.window.repaint();
        repaints.push_back(threadTime() - start);
    }
    std::ranges::sort(repaints);
    const double repaint = figures["repaint_ms"] = repaints[repaints.size() / 2];

    // Controls are looked up beforehand, since searching the window for them is none of its own work.
    const gui::WorkspaceScreens* screens = screen.find<gui::WorkspaceScreens>("screens");
    const gui::WorkspaceWatch& watch = screen.find<gui::WorkspaceScreens>("screens")->watch();
    const auto* people = screen.window.findChild<gui::FleetModel*>();
    LongestHold hold;
    const auto measure = [&](const std::string& name, const std::function<void()>& act) {
        hold.start();
        act();
        wait(300);
        await([&] { return watch.isChecked() && people->isArranged(); });
        figures[name] = hold.take() / repaint;
    };
    const auto press = [](QWidget* widget, Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        return [=] { QTest::keyClick(widget, key, modifiers); };
    };
    const auto click = [&](const QString& name) {
        return [button = screen.find(name)] { QTest::mouseClick(button, Qt::LeftButton); };
    };
    const auto trigger = [&](const QString& name) {
        return [action = screen.window.findChild<QAction*>(name)] { action->trigger(); };
    };
    const auto show = [&](Page page) { return [action = screens->pageActions().at(int(page))] { action->trigger(); }; };
    QWidget* filter = screen.find("fleetFilter");
    measure("scroll", [&] { table->scrollToBottom(); });
    measure("sort", [&] { table->sortByColumn(0, Qt::DescendingOrder); });
    measure("filter", press(filter, Qt::Key_7));
    measure("unfilter", press(filter, Qt::Key_Backspace));
    measure("select_all", press(table, Qt::Key_A, Qt::ControlModifier));
    measure("copy_all", trigger("copyPeople"));
    measure("select_one", [&] { screen.clickCell(table, 3); });
    measure("person_dialog", click("changePerson"));
    screen.find<QComboBox>("station")->setCurrentText("7");
    measure("move", click("accept"));
    measure("undo", trigger("undo"));
    measure("new_person_dialog", trigger("addPerson"));
    screen.click("cancel");
    measure("overview", show(Page::Overview));
    measure("groups", show(Page::Groups));
    measure("open_role",
            [roles = screen.find<QTableView>("groupMap")->verticalHeader()] { emit roles->sectionClicked(0); });
    measure("documents", show(Page::Documents));
    measure("search", [type = press(screen.find("documentSearch"), Qt::Key_7)] {
        for (int letter = 0; letter < 3; ++letter) {
            QTimer::singleShot(0, type);
            wait(100);
        }
    });
    measure("push", show(Page::Push));
    measure("review", [&, open = trigger("export")] {
        open();
        await([] { return QApplication::activeModalWidget() != nullptr; });
        await([table = QApplication::activeModalWidget()->findChild<QTableView*>("pending")] {
            return table->model()->rowCount() > 0;
        });
    });
    return figures;
}

/// The median of three windows.
void useTheWindow(int devices, benchmark::UserCounters& figures)
{
    const LargeFleet fleet(devices);
    std::map<std::string, std::vector<double>> runs;
    for (int run = 0; run < 3; ++run)
        for (const auto& [name, value] : useTheWindowOnce(fleet))
            runs[name].push_back(value);
    for (auto& [name, values] : runs) {
        std::ranges::sort(values);
        figures[name] = values[1];
    }
}

} // namespace

RATIOS(theWindowOn500)
{
    useTheWindow(500, figures);
}

RATIOS(theWindowOn50000)
{
    useTheWindow(50'000, figures);
}

} // namespace mcx::test
