#pragma once

#include "core/problem/problem.h"

namespace qpx {

/// CPLEX LP. A range becomes two rows, since solvers agree on no way to write one.
std::string lpFileText(const Problem &problem);

} // namespace qpx
