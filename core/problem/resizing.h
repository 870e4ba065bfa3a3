#pragma once

#include "core/problem/problem.h"

namespace qpx {

// Changes of shape by many rows or variables at once, each in one pass over the matrices.

/// New variables are free, with their squares in the objective; new rows read 0 ≤ 0. Throws InputError past the limits.
void growProblem(Problem &problem, Index variables, Index rows);
Problem withoutVariablesAndRows(const Problem &problem, const std::set<Index> &variables, const std::set<Index> &rows);

} // namespace qpx
