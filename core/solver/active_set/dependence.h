#pragma once

#include "core/solver/active_set/working_set.h"
#include "core/solver/dual_problem.h"

#include <optional>

namespace qpx {

/// Decides, on the original data, whether a normal that is close to the span of the working set lies in it.
/// Sharpens `parts` on the way, and sets its zSquared to 0 if so.
void settleDependence(const DualProblem &dual, const WorkingSet &working, Index constraint, Decomposition &parts);

/// The slack that a dependent constraint has wherever the working set holds exactly.
struct ImpliedSlack {
    double value = 0;
    double rounding = 0;  ///< Up to this, the value says nothing.
    double tolerable = 0; ///< Up to this, it is the last digits of the data that disagree, and not the constraints.
};

ImpliedSlack impliedSlack(const DualProblem &dual, const WorkingSet &working, Index constraint,
                          const Decomposition &parts, const Vector &x);

/// Checks that y = sign · (1, −r) over the constraint and the working set proves that there is no solution:
/// y ≥ 0, Aᵀy = 0 and bᵀy < 0. Returns the constraints that it uses, or none.
/// All but one of them are independent, so none can be left out.
std::vector<Index> provenConflict(const DualProblem &dual, const WorkingSet &working, Index constraint, double sign,
                                  const Decomposition &parts);

/// A zero row that asks for the impossible, such as 0 ≤ −1.
std::optional<Index> impossibleZeroRow(const Normals &normals);

} // namespace qpx
