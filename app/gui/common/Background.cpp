#include "gui/common/Background.h"

#include "gui/common/Widgets.h"

#include <QEventLoop>
#include <QProgressBar>
#include <QTimer>

namespace mcx::gui {
namespace {

/// It stays until the work has ended, since work that is cancelled still has to stop.
class ProgressDialog : public QDialog {
public:
    ProgressDialog(QWidget* parent, const QString& doing, std::atomic<bool>& cancelled)
        : QDialog(parent), m_cancelled(cancelled)
    {
        setObjectName("progress");
        setWindowTitle(doing);
        setWindowModality(Qt::ApplicationModal);
        setMinimumWidth(340);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(plainLabel(doing));
        layout->addWidget(bar);
        layout->addLayout(inRow({nullptr, m_cancel}));
    }

    void reject() override
    {
        m_cancelled = true;
        m_cancel->setEnabled(false);
    }

    QProgressBar* const bar = new QProgressBar;

private:
    std::atomic<bool>& m_cancelled;
    QPushButton* m_cancel = button("cancel", tr("Cancel"), this, [this] { reject(); });
};

} // namespace

QThreadPool* backgroundPool()
{
    static constexpr int fewestThreads = 12;
    static QThreadPool* const pool = [] {
        QThreadPool::globalInstance()->setMaxThreadCount(std::max(fewestThreads, QThread::idealThreadCount()));
        // A thread that has ended would have to be started again by the GUI thread.
        QThreadPool::globalInstance()->setExpiryTimeout(-1);
        return QThreadPool::globalInstance();
    }();
    return pool;
}

void inTurns(QObject* context, QList<std::function<void()>> steps)
{
    if (!steps.isEmpty())
        QTimer::singleShot(0, context, [context, steps = std::move(steps)] {
            steps.front()();
            inTurns(context, steps.mid(1));
        });
}

void waitUntilDone(QWidget* parent, const QString& doing, const std::function<void(const Monitor&)>& work)
{
    constexpr int steps = 1000;
    std::atomic<int> done = -1;
    std::atomic<bool> cancelled = false;
    const Monitor monitor = [&](qint64 count, qint64 total) {
        done = total > 0 ? int(count * steps / total) : -1;
        return !cancelled;
    };
    QEventLoop loop;
    QFutureWatcher<void> watcher;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    QFuture<void> future = QtConcurrent::run(backgroundPool(), [&] { work(monitor); });
    watcher.setFuture(future);
    QTimer patience;
    patience.setSingleShot(true);
    patience.callOnTimeout(&loop, &QEventLoop::quit);
    patience.start(400);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (future.isFinished())
        return;

    ProgressDialog dialog(parent, doing, cancelled);
    QTimer ticks;
    ticks.callOnTimeout(&dialog, [&] {
        dialog.bar->setMaximum(done < 0 ? 0 : steps);
        dialog.bar->setValue(done);
    });
    ticks.start(100);
    dialog.bar->setMaximum(0);
    dialog.show();
    loop.exec();
    // The loop also ends when the program is told to quit.
    future.waitForFinished();
}

} // namespace mcx::gui
