#pragma once

#include "core/formats/reading.h"

#include <string_view>

namespace qpx {

/// CPLEX LP, as CPLEX, Gurobi and HiGHS write it.
Reading readLp(std::string_view text, const ReadControl &control = {});

} // namespace qpx
