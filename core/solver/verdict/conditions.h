#pragma once

#include "core/solver/dual_problem.h"
#include "core/solver/result.h"

namespace qpx {

/// A zero row has no scale of its own. A right side up to this is what rounding leaves of numbers of ordinary size.
inline constexpr double zeroRowRounding = 1e-12;

/// From the x and u of a result, and the original data alone, fills in its slacks, states, residuals and objective.
void measureConditions(const DualProblem &dual, Result &result);

/// Whether x is the known optimum. Small residuals alone do not show that: in a thin wedge they hold far from the tip.
bool agreesWithOptimum(const DualProblem &dual, const Vector &x, const Vector &optimum);

} // namespace qpx
