#pragma once

#include "core/trace/history.h"

namespace qpx {

// For showing to a person: what terms leave of one another when they should cancel, such as 7×10⁻¹⁷, becomes 0.
// Each number is judged by its own terms, so one that is merely small stays.

/// Clears only what refining an exact answer leaves of a 0, such as 10⁻³², and so needs no dual.
Vector xWithoutResidue(const Problem &problem, const Vector &x);
Vector xWithoutRounding(const DualProblem &dual, const Vector &x, const Vector &u);
/// That of constraint i, whose multiplier is `u`.
double slackWithoutRounding(const DualProblem &dual, Index i, double slack, double u);
/// The most violated constraint, of those that are violated by more than rounding.
std::optional<Index> worstViolation(const DualProblem &dual, const Iterate &point);

} // namespace qpx
