#pragma once

#include "core/problem/constraint.h"

namespace qpx {

// Changes of a problem's shape. Each keeps the names and the switched-off marks with their constraints.

/// New variables are free, with their squares in the objective; new rows read 0 ≤ 0. Throws InputError past the limits.
void growProblem(Problem &problem, Index variables, Index rows);
Problem withoutVariablesAndRows(const Problem &problem, const std::set<Index> &variables, const std::set<Index> &rows);

/// Adds lower ≤ rowᵀx ≤ upper after the last row, and returns its index.
Index appendRow(Problem &problem, const Vector &row, double lower, double upper, std::string name = {});
void removeRow(Problem &problem, Index row);

/// Changes the right side as written.
void setLimit(Problem &problem, const Constraint &constraint, double limit);
/// Takes away one side of a range, or else the whole row or bound.
void removeConstraint(Problem &problem, const Constraint &constraint);

} // namespace qpx
