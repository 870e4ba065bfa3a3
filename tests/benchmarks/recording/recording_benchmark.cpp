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
constexpr auto unlimitedSlice = std::chrono::nanoseconds::max();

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

void compareWithUnrecorded(const char *name, const std::shared_ptr<const Model> &model, const Plan &plan)
{
    std::vector<double> plain, recorded, snapshots;
    Recording recording;
    for (int repeat = 0; repeat < recordingRepeats; ++repeat) {
        recording = {};
        plain.push_back(processorSeconds([&] { Solver(model->dual, plan.options).advance(INT64_MAX); }));
        Recorder recorder(model, plan);
        recorded.push_back(processorSeconds([&] { recorder.advance(INT64_MAX, unlimitedSlice); }));
        snapshots.push_back(processorSeconds([&] { recording = recorder.snapshot(); }));
    }
    const double base = quantile(plain, 0.5);
    const double cost = quantile(recorded, 0.5);
    const auto steps = static_cast<double>(recording.trace.size());
    std::printf("| %s | %.0f | %.2f ms | %.2f ms | %.2f | %.1f | %.2f ms |\n", name, steps, 1e3 * base, 1e3 * cost,
                cost / base, static_cast<double>(recording.trace.bytes()) / steps, 1e3 * quantile(snapshots, 0.5));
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
    const auto small = modelOf(denseProblem(2, 20, 2, 1));
    const auto large = modelOf(denseProblem(200, 600, 67, 1));

    std::puts("| Hildreth run | Steps | Unrecorded | Recorded | Ratio | Bytes a step | History and verdict |");
    std::puts("|---|---|---|---|---|---|---|");
    compareWithUnrecorded("200 × 600, to its stop rule", large, planWith(MethodKind::Hildreth));
    compareWithUnrecorded("200 × 600, long", large, slowPlan(600, 1'000'000));
    compareWithUnrecorded("2 × 20, long", small, slowPlan(20, 1'000'000));

    std::puts("\n| u, x, slacks and the step at a random position | Steps | Median | 99th percentile |");
    std::puts("|---|---|---|---|");
    measureSeeking("2 × 20", small);
    measureSeeking("200 × 600", large);
    measureSeeking("2 × 100,000", modelOf(denseProblem(2, 100'000, 2, 1)));
}
