#pragma once

#include "core/solver/active_set/working_set.h"
#include "core/solver/dual_problem.h"

namespace qpx {

/// Iterative refinement on the original data: brings x and u to the minimum of Q over the working set, to rounding.
/// x(u) cannot, where the free minimum is far away. A member whose multiplier would turn negative is dropped.
/// With `holdStill`, forces that balance to rounding are left alone: where C is ill-conditioned, following them would
/// throw x across the nearby constraints anew each time.
/// Returns a bound on how far x has moved, with each variable in its own unit.
double refineOnWorkingSet(const DualProblem &dual, WorkingSet &working, bool holdStill, Vector &x, Vector &u);

} // namespace qpx
