#pragma once

#include "core/problem/constraint.h"
#include "core/solver/result.h"

namespace qpx {

// The one sentence that goes with each verdict.
std::string runReason(const Result &result);
std::string conflictReason(const Problem &problem, const std::vector<Constraint> &constraints,
                           const std::vector<Index> &conflict);
std::string flatnessReason(const Problem &problem, const Flatness &flatness);

} // namespace qpx
