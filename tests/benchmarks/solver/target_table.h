#pragma once

#include <benchmark/benchmark.h>

#include <map>

namespace qpx::bench {

/// Shows the median of each benchmark, keeps its least CPU time, and prints the ratios beside their targets.
class TargetTable : public benchmark::ConsoleReporter
{
public:
    TargetTable();

    void ReportRuns(const std::vector<Run> &runs) override;

    /// Prints how many times longer `reference` took than `measured`, where both ran, and returns that; else 0.
    double printSpeedUp(const std::string &label, const std::string &measured, const std::string &reference,
                        double atLeast) const;
    /// Prints how many times longer `measured` took than `reference`, where both ran.
    void printCost(const std::string &label, const std::string &measured, const std::string &reference,
                   double atMost) const;

private:
    double printTimes(const std::string &label, const std::string &measured, const std::string &reference) const;

    std::map<std::string, double> m_seconds;
};

} // namespace qpx::bench
