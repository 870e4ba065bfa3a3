#include "core/solver/solver.h"
#include "core/trace/recorder.h"
#include "tests/support/runs.h"

#include <algorithm>
#include <cstdio>
#include <ctime>

// Prints the tables of docs/performance/recording.md. Times are the processor's, so a busy machine matters less.

using namespace qpx;
using namespace qpx::test;

namespace {

constexpr int recordingRepeats = 9;

double processorSeconds(const std::function<void()> &work)
{
    const auto now = [] {
        timespec time{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
        return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
    };
    const double start = now();
    work();
    return now() - start;
}

double quantile(std::vector<double> values, double share)
{
    std::ranges::sort(values);
    return values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
}

/// So little relaxation that the multipliers are still moving after a million steps.
Plan slowPlan(Index m, std::int64_t steps)
{
    Plan plan = planOfSweeps((steps + m - 1) / m);
    plan.options.omega = 1e-4;
    return plan;
}

/// What goes into `kept` is never given back, so each recording pays for memory that the process has not touched yet.
void compareWithUnrecorded(const char *name, const std::shared_ptr<const Model> &model, const Plan &plan,
                           std::vector<Recording> &kept)
{
    std::vector<double> plain, recorded, snapshots;
    for (int repeat = 0; repeat < recordingRepeats; ++repeat) {
        plain.push_back(processorSeconds([&] { Solver(model->dual, plan.options).advance(INT64_MAX); }));
        Recorder recorder(model, plan);
        recorded.push_back(processorSeconds([&] { recorder.finish(); }));
        snapshots.push_back(processorSeconds([&] { kept.push_back(recorder.snapshot()); }));
    }
    const double base = quantile(plain, 0.5);
    const Trace &trace = kept.back().trace;
    const auto steps = static_cast<double>(trace.size());
    std::printf("| %s | %.0f | %.1f ms | %.1f× | %.1f | %.1f ms |\n", name, steps, 1e3 * base,
                quantile(recorded, 0.5) / base, static_cast<double>(trace.bytes()) / steps,
                1e3 * quantile(snapshots, 0.5));
}

void measureSeeking(const char *name, const std::shared_ptr<const Model> &model)
{
    constexpr int seeks = 1000;
    const Recording recording = record(model, slowPlan(model->dual->size(), 1'000'000));
    Random random(1);
    std::vector<double> times;
    times.reserve(seeks);
    for (int seek = 0; seek < seeks; ++seek) {
        const std::int64_t position = uniformIndex(random, 1, recording.trace.size());
        times.push_back(processorSeconds([&] {
            recording.at(position);
            recording.trace.step(position);
        }));
    }
    std::printf("| %s | %lld | %.0f µs | %.0f µs |\n", name, static_cast<long long>(recording.trace.size()),
                1e6 * quantile(times, 0.5), 1e6 * quantile(times, 0.99));
}

} // namespace

int main()
{
    std::vector<Recording> kept;
    const auto small = modelOf(denseProblem(2, 20, 2, 1));
    const auto large = modelOf(denseProblem(200, 600, 67, 1));

    Plan shuffled = planWith(MethodKind::Hildreth);
    shuffled.options.order = Order::Random;

    std::puts("| Run | Steps | Unrecorded | Recorded | Bytes a step | History and verdict |");
    std::puts("|---|---|---|---|---|---|");
    compareWithUnrecorded("Hildreth, 200 × 600, to its stop rule", large, planWith(MethodKind::Hildreth), kept);
    compareWithUnrecorded("Hildreth, 200 × 600, long", large, slowPlan(600, 1'000'000), kept);
    compareWithUnrecorded("MNP1R, 200 × 600", large, planWith(MethodKind::Mnp1r), kept);
    compareWithUnrecorded("Hildreth, 2 × 20, long", small, slowPlan(20, 1'000'000), kept);
    compareWithUnrecorded("Hildreth in random order, 200 × 600", large, shuffled, kept);

    std::puts("\n| u, x, slacks and the step at a random position | Steps | Median | 99th percentile |");
    std::puts("|---|---|---|---|");
    measureSeeking("2 × 20", small);
    measureSeeking("200 × 600", large);
    measureSeeking("2 × 20,000", modelOf(denseProblem(2, 20'000, 2, 1)));
    measureSeeking("2 × 100,000", modelOf(denseProblem(2, 100'000, 2, 1)));
}
