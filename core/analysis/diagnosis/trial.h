#pragma once

#include "core/trace/recorder.h"

namespace qpx {

/// A safety net: the count of sweeps normally ends a trial long before, so that its outcome can be repeated.
inline constexpr double trialSeconds = 1.5;

/// How far a plan got within a bounded effort.
struct Trial {
    Counters counters;
    double error = 0;      ///< ‖x − x*‖, for the x* of the problem with no constraint dropped.
    bool finished = false; ///< By its own stop rule.
};

/// As opposed to a limit, or a failure.
bool isStopRule(Stop stop);

/// The sweeps that some number of multiplications pays for; at least a few.
std::int64_t affordableSweeps(const DualProblem &dual, const Options &options, double multiplications);

/// Runs a plan, without its interventions, for at most `mostSweeps` and about a second. The model must have an optimum.
Trial tryPlan(const Model &model, const Plan &plan, std::int64_t mostSweeps, const std::stop_token &stop = {});

} // namespace qpx
