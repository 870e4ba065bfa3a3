#pragma once

#include "core/problem/problem.h"

namespace qpx {

/// Free MPS with a QUADOBJ section.
std::string mpsFileText(const Problem &problem);

} // namespace qpx
