#pragma once

#include "core/analysis/exact/exact_number.h"
#include "core/solver/model.h"

namespace qpx {

using NumberList = std::vector<ExactNumber>;
using NumberTable = std::vector<NumberList>; ///< By rows.

/// As much of a problem's standard form and of its dual as a person can read: all of a small one, and of a large one
/// the first variables and the constraints that matter most.
struct Excerpt {
    Index variables = 0;            ///< How many are shown.
    std::vector<Index> constraints; ///< Which are shown, in order.
    bool allVariables = true, allConstraints = true;

    NumberTable C, A; ///< Of the objective as minimised, and of Ax ≤ b.
    NumberList p, b;

    // Empty where the model has no dual.
    NumberTable inverse, G;
    NumberList h, freeMinimum;
    NumberTable directions; ///< ∂x/∂uᵢ for each constraint shown.
    ExactNumber freeValue;  ///< Q at the unconstrained minimum, which is the dual bound at u = 0.
};

/// `preferred` constraints are shown first, and then those with the largest multipliers.
Excerpt excerptOf(const Model &model, bool fractions, const std::vector<Index> &preferred = {});

} // namespace qpx
