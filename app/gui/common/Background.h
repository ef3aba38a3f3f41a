#pragma once

#include "workspace/Parallel.h"

#include <QFutureWatcher>
#include <QWidget>

namespace mcx::gui {

/// It has more threads than there are cores, so that a file is opened while a whole fleet is being checked.
QThreadPool* backgroundPool();

/// Runs `work` on another thread, and hands its result to `done` on this one, unless `context` has gone by then.
template <typename Work, typename Done>
void inBackground(QObject* context, Work work, Done done, QThreadPool* pool = backgroundPool())
{
    auto* watcher = new QFutureWatcher<std::invoke_result_t<Work>>(context);
    QObject::connect(watcher, &QFutureWatcherBase::finished, context, [watcher, done = std::move(done)] {
        watcher->deleteLater();
        done(watcher->future().takeResult());
    });
    watcher->setFuture(QtConcurrent::run(pool, std::move(work)));
}

/// Waits for `work`, which runs on another thread. Meanwhile the window is painted, and what the user does is kept for
/// afterwards. If it takes long, a dialog shows what the monitor is told, and can cancel.
void waitUntilDone(QWidget* parent, const QString& doing, const std::function<void(const Monitor&)>& work);

/// The same, for work with a result.
template <typename Work>
auto withProgress(QWidget* parent, const QString& doing, const Work& work)
{
    std::optional<std::invoke_result_t<Work, Monitor>> result;
    waitUntilDone(parent, doing, [&](const Monitor& monitor) { result.emplace(work(monitor)); });
    return std::move(*result);
}

/// For reading or writing a few files, which takes no monitor.
template <typename Work>
auto offThread(QWidget* parent, const Work& work)
{
    return withProgress(parent, tr("Working"), [&](const Monitor&) { return work(); });
}

/// For building and laying out widgets, which no other thread can do: each step gets a later turn of the event loop.
void inTurns(QObject* context, QList<std::function<void()>> steps);

/// The same object, for one that takes long to free. That is then left to another thread.
template <typename T>
std::shared_ptr<const T> freedInBackground(std::shared_ptr<const T> owner)
{
    const T* object = owner.get();
    return {object, [owner = std::move(owner)](const T*) mutable {
                backgroundPool()->start([last = std::move(owner)]() mutable { last.reset(); });
            }};
}

/// Tells work in the background when its result is no longer wanted.
class Latest {
public:
    Latest() = default;
    Latest(const Latest&) = delete;
    Latest& operator=(const Latest&) = delete;
    ~Latest() { ++*m_turn; }

    /// A monitor that holds until the next is asked for.
    Monitor next()
    {
        return [turn = m_turn, own = ++*m_turn](qint64, qint64) { return *turn == own; };
    }

    /// As inBackground(), but only the newest work's result is handed on. `work` takes the monitor.
    template <typename Work, typename Done>
    void run(QObject* context, Work work, Done done)
    {
        const Monitor isWanted = next();
        inBackground(
            context, [work = std::move(work), isWanted] { return work(isWanted); },
            [done = std::move(done), isWanted]<typename Outcome>(Outcome&& result) {
                if (isWanted(0, 0))
                    done(std::forward<Outcome>(result));
            });
    }

private:
    std::shared_ptr<std::atomic<int>> m_turn = std::make_shared<std::atomic<int>>(0);
};

} // namespace mcx::gui
