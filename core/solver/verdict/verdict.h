#pragma once

#include "core/solver/dual_problem.h"
#include "core/solver/result.h"

namespace qpx {

/// Completes a result of which x, u, stop, counters and any proven conflict are filled in.
/// `exact` is the verdict of the active-set method, where there is one.
void judge(const DualProblem &dual, const Result &exact, Result &result);
/// For the judged result of a run that could have gone on, and will not.
void markInterrupted(Result &result);

/// The verdicts that need no run.
Result notDefiniteVerdict(const Problem &problem, Flatness flatness);
Result unreachableLimitVerdict(const Problem &problem, const std::vector<Constraint> &constraints, Index constraint);
Result interruptedVerdict();

} // namespace qpx
