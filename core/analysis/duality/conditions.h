#pragma once

#include "core/solver/model.h"

namespace qpx {

/// The constraints at which one optimality condition fails.
struct Failures {
    Index count = 0;
    Index worst = -1; ///< Where there are any.
};

/// How a pair x, u stands against the optimality conditions, by the measures of the verdict.
struct Conditions {
    bool stationary = true;   ///< 2Cx + p + Aᵀu = 0.
    Failures signs;           ///< u ≥ 0, for inequalities.
    Failures feasibility;     ///< Ax ≤ b.
    Failures complementarity; ///< uᵢ·slackᵢ = 0.
    Vector push;              ///< Aᵀu, which balances the gradient where x is stationary.
};

/// The model must have a dual.
Conditions checkConditions(const Model &model, const Vector &x, const Vector &u);

} // namespace qpx
