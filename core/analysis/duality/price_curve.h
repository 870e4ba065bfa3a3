#pragma once

#include "core/solver/model.h"

namespace qpx {

/// The optimum for one value of a constraint's right side, both as the user wrote them.
struct PricePoint {
    double limit = 0;
    double optimum = 0;
    double slope = 0; ///< d optimum / d limit: −uᵢ for a ≤ constraint of a minimisation.
};

/// The optimum as a function of one right side, which is piecewise quadratic.
struct PriceCurve {
    Index constraint = 0;
    PricePoint here;
    double low = 0, high = 0; ///< The range looked at.
    /// By rising limit, with one parabola between neighbours. Beyond the first and the last nothing is feasible.
    std::vector<PricePoint> knots;

    /// NaN outside the knots.
    double optimumAt(double limit) const;
};

/// Solves the problem again for a few dozen limits around the present one, and fewer if it is large.
/// The model must have an optimum, and the constraint must be switched on.
PriceCurve priceCurve(const Model &model, Index constraint, const std::stop_token &stop = {});

} // namespace qpx
