#pragma once

#include "core/problem/problem.h"
#include "core/solver/factor/cholesky.h"
#include "core/solver/result.h"

namespace qpx {

/// Whether the factored matrix is positive definite by more than rounding, whatever the units of the variables.
/// That Cholesky's method completed does not prove it.
bool isSafelyDefinite(const Cholesky &factor);

/// Roughly, the condition number of the factored matrix scaled to a unit diagonal.
double conditionEstimate(const Cholesky &factor);

/// For an objective that is not safely definite: why not, and what would mend it. Empty if a stop is requested.
std::optional<Flatness> findFlatness(const Problem &problem, const std::stop_token &stop);

} // namespace qpx
