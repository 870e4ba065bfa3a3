#pragma once

#include "core/problem/problem.h"

namespace qpx {

/// In our own convention: A b Aeq beq where that keeps every row as it is, and else A row_lower row_upper.
std::string jsonFileText(const Problem &problem);
/// The same arrays, and the call of quadprog that solves the problem.
std::string matlabScriptText(const Problem &problem);
/// In the convention of qpsolvers, and its call.
std::string numpyScriptText(const Problem &problem);

} // namespace qpx
