#pragma once

#include "core/solver/model.h"
#include "core/solver/options.h"

#include <chrono>
#include <functional>

namespace qpx {

/// The verdict of the active-set method, run from u = 0 with no limits.
Result solveExactly(std::shared_ptr<const DualProblem> dual, const std::stop_token &stop = {});

/// Hears how a long solve is going.
using SolveProgress = std::function<void(const Counters &counters, double phi)>;
inline constexpr std::chrono::milliseconds timeBetweenReports{200};

/// Factorisation, run and verdict. A stop request ends it with the status Limit and the iterate reached.
Result solve(std::shared_ptr<const Problem> problem, const Options &options, const std::stop_token &stop = {},
             const SolveProgress &progress = {});

} // namespace qpx
