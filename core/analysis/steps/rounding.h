#pragma once

#include "core/solver/dual_problem.h"

namespace qpx {

// For showing to a person: what terms leave of one another when they should cancel, such as 7×10⁻¹⁷, becomes 0.
// Each number is judged by its own terms, so one that is merely small stays.

Vector xWithoutRounding(const DualProblem &dual, Vector x);
/// That of constraint i, whose multiplier is `u`.
double slackWithoutRounding(const DualProblem &dual, Index i, double slack, double u);

} // namespace qpx
