#include "tests/benchmarks/solver/target_table.h"

#include <algorithm>
#include <cstdio>

namespace qpx::bench {

TargetTable::TargetTable()
    : ConsoleReporter(OO_Tabular)
{
}

void TargetTable::ReportRuns(const std::vector<Run> &runs)
{
    for (const Run &run : runs) {
        if (run.run_type != Run::RT_Iteration || run.iterations == 0)
            continue;
        const double seconds = run.cpu_accumulated_time / static_cast<double>(run.iterations);
        double &least = m_seconds.try_emplace(run.run_name.function_name, seconds).first->second;
        least = std::min(least, seconds);
    }
    std::vector<Run> shown;
    std::copy_if(runs.begin(), runs.end(), std::back_inserter(shown),
                 [](const Run &run) { return run.aggregate_name == "median" || run.iterations == 0; });
    ConsoleReporter::ReportRuns(shown);
}

double TargetTable::printTimes(const std::string &label, const std::string &measured,
                               const std::string &reference) const
{
    if (!m_seconds.contains(measured) || !m_seconds.contains(reference))
        return 0;
    std::printf("%-34s %11.4f ms against %11.4f ms  ", label.c_str(), 1e3 * m_seconds.at(measured),
                1e3 * m_seconds.at(reference));
    return m_seconds.at(reference) / m_seconds.at(measured);
}

double TargetTable::printSpeedUp(const std::string &label, const std::string &measured, const std::string &reference,
                                 double atLeast) const
{
    const double ratio = printTimes(label, measured, reference);
    if (ratio > 0)
        std::printf("%6.2fx faster    (at least %g: %s)\n", ratio, atLeast, ratio >= atLeast ? "met" : "MISSED");
    return ratio;
}

void TargetTable::printCost(const std::string &label, const std::string &measured, const std::string &reference,
                            double atMost) const
{
    const double ratio = printTimes(label, measured, reference);
    if (ratio > 0)
        std::printf("%6.2fx the time  (at most %g: %s)\n", 1 / ratio, atMost, 1 / ratio <= atMost ? "met" : "MISSED");
}

} // namespace qpx::bench
