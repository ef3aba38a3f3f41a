#pragma once

#include "base/Result.h"

#include <QScopeGuard>
#include <QThreadPool>
#include <QtConcurrentRun>

#include <deque>

namespace mcx {

/// Told how far long work has come. Giving false cancels it.
using Monitor = std::function<bool(qint64 done, qint64 total)>;

inline Finding cancelled()
{
    return failure(code::Cancelled, tr("Cancelled"));
}

/// Runs `work(i)` for each i below `count` on all cores, and hands the results to `take(i, result)` in order on this
/// thread. Only a few blocks are under way at a time, so memory does not grow with the count.
template <typename Work, typename Take>
Result<> inParallel(size_t count, const Work& work, const Take& take, const Monitor& monitor)
{
    using Block = std::vector<std::invoke_result_t<Work, size_t>>;
    constexpr size_t blockSize = 48;
    QThreadPool pool;
    std::deque<QFuture<Block>> pending;
    const auto finish = qScopeGuard([&] { pool.waitForDone(); });

    for (size_t started = 0, taken = 0; taken < count; pending.pop_front()) {
        for (; started < count && int(pending.size()) < 3 * pool.maxThreadCount(); started += blockSize)
            pending.push_back(
                QtConcurrent::run(&pool, [&work, first = started, end = std::min(count, started + blockSize)] {
                    Block block;
                    block.reserve(end - first);
                    for (size_t i = first; i < end; ++i)
                        block.push_back(work(i));
                    return block;
                }));
        for (auto& result : pending.front().takeResult())
            MCX_CHECK(take(taken++, result));
        if (monitor && !monitor(qint64(taken), qint64(count)))
            return cancelled();
    }
    return {};
}

} // namespace mcx
