#pragma once

#include <QElapsedTimer>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <ctime>
#include <functional>

namespace mcx::test {

/// The shortest of several runs, in milliseconds.
inline double bestOf(int runs, const std::function<void()>& work)
{
    double best = std::numeric_limits<double>::max();
    for (QElapsedTimer timer; runs > 0; --runs) {
        timer.start();
        work();
        best = std::min(best, double(timer.nsecsElapsed()) / 1e6);
    }
    return best;
}

template <void (*Measure)(benchmark::UserCounters&)>
void measureOnce(benchmark::State& state)
{
    while (state.KeepRunning())
        Measure(state.counters);
}

/// A benchmark that times its own parts in one run, and reports them and their ratios as counters.
#define RATIOS(name)                                                                                                   \
    void name(benchmark::UserCounters& figures);                                                                       \
    BENCHMARK(measureOnce<name>)->Name(#name)->Iterations(1)->Unit(benchmark::kSecond);                                \
    void name(benchmark::UserCounters& figures)

/// The processor time of this thread, in milliseconds.
inline double threadTime()
{
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return double(now.tv_sec) * 1e3 + double(now.tv_nsec) / 1e6;
}

} // namespace mcx::test
