#pragma once

#include "core/solver/dual_problem.h"
#include "core/solver/step.h"

#include <string_view>

namespace qpx {

/// The constraint held exactly, so by hand uᵢ would have stayed; the step moved it by the rounding of its slack.
bool isMereRounding(const DualProblem &dual, const Step &step);
/// Whether u changed by more than that.
bool reallyMoves(const DualProblem &dual, const Step &step);

/// For a table: "move", "clipped", "best probe"… A move of mere rounding is a "stay".
std::string_view moveName(const DualProblem &dual, const Step &step);

} // namespace qpx
