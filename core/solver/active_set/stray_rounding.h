#pragma once

#include "core/solver/active_set/working_set.h"
#include "core/solver/dual_problem.h"

namespace qpx {

/// At a degenerate vertex, a variable that should be 0 can hold the rounding of rows with far larger terms. That
/// violates a constraint such as x₁ ≥ 0 by all of its own size. This hands the rounding back to those rows.
/// x and u change only where they fail the optimality conditions, and then meet them with x all but unmoved.
void clearStrayRounding(const DualProblem &dual, const WorkingSet &working, Vector &x, Vector &u);

} // namespace qpx
