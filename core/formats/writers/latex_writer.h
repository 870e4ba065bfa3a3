#pragma once

#include "core/problem/problem.h"

namespace qpx {

/// An align* display of the objective and each constraint that is in effect.
std::string latexDisplayText(const Problem &problem);

} // namespace qpx
