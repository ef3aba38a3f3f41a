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
        connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::awake, this, [this] { lap(); });
        QApplication::instance()->installEventFilter(this);
    }

    double take()
    {
        lap();
        return std::exchange(m_longest, 0);
    }

private:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        m_hasWorked = m_hasWorked || watched->objectName() != u"wake";
        if (event->type() != (watched->isWindowType() ? QEvent::Expose : QEvent::UpdateRequest))
            return false;
        const double start = threadTime();
        watched->event(event);
        m_start += threadTime() - start;
        return true;
    }

    /// A turn in which only the benchmark's own timer fired is left out. On a busy virtual machine it too can seem
    /// long.
    void lap()
    {
        const double held = threadTime() - std::exchange(m_start, threadTime());
        if (std::exchange(m_hasWorked, false))
            m_longest = std::max(m_longest, held);
    }

    double m_start = threadTime();
    double m_longest = 0;
    bool m_hasWorked = false;
};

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

    LongestHold hold;
    const auto measure = [&](const std::string& name, const std::function<void()>& act) {
        hold.take();
        act();
        QTest::qWait(300);
        if (!QApplication::activeModalWidget())
            screen.settled();
        figures[name] = hold.take() / repaint;
    };
    const auto press = [](QWidget* widget, Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(widget, key, modifiers);
    };
    QWidget* filter = screen.find("fleetFilter");
    measure("scroll", [&] { table->scrollToBottom(); });
    measure("sort", [&] { table->sortByColumn(0, Qt::DescendingOrder); });
    measure("filter", [&] { press(filter, Qt::Key_7); });
    measure("unfilter", [&] { press(filter, Qt::Key_Backspace); });
    measure("select_all", [&] { press(table, Qt::Key_A, Qt::ControlModifier); });
    measure("copy_all", [&] { screen.trigger("copyPeople"); });
    measure("select_one", [&] { screen.clickCell(table, 3); });
    measure("person_dialog", [&] { screen.click("changePerson"); });
    screen.find<QComboBox>("station")->setCurrentText("7");
    measure("move", [&] { screen.click("accept"); });
    measure("undo", [&] { screen.trigger("undo"); });
    measure("overview", [&] { screen.showPage(Page::Overview); });
    measure("groups", [&] { screen.showPage(Page::Groups); });
    measure("open_role", [&] { emit screen.find<QTableView>("groupMap")->verticalHeader()->sectionClicked(0); });
    measure("documents", [&] { screen.showPage(Page::Documents); });
    measure("search", [&] {
        for (const Qt::Key key : {Qt::Key_7, Qt::Key_7, Qt::Key_7}) {
            press(screen.find("documentSearch"), key);
            QTest::qWait(100);
        }
    });
    measure("push", [&] { screen.showPage(Page::Push); });
    measure("review", [&] {
        screen.trigger("export");
        await([table = screen.find<QTableView>("pending")] { return table->model()->rowCount() > 0; });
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
