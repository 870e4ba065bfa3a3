#include "core/analysis/duality/conditions.h"

#include "core/solver/verdict/conditions.h"

#include <cmath>

namespace qpx {
namespace {

/// Beside the worst failure, one that is smaller by this factor is the rounding of a constraint that holds.
constexpr double negligibleFailure = 1e-6;

/// `sizes` is positive where a condition fails.
Failures failuresAmong(const Vector &sizes, double negligibleShare = 0)
{
    Index worst = -1;
    if (sizes.size() == 0 || !(sizes.maxCoeff(&worst) > 0))
        return {};
    return {(sizes.array() > negligibleShare * sizes(worst)).count(), worst};
}

} // namespace

Conditions checkConditions(const Model &model, const Vector &x, const Vector &u)
{
    Result measured;
    measured.x = x;
    measured.u = u;
    measureConditions(*model.dual, measured);

    Vector wrongSigns = Vector::Zero(u.size()), violations = wrongSigns, products = wrongSigns;
    Vector push = Vector::Zero(x.size());
    for (Index i = 0; i < u.size(); ++i) {
        if (u(i) != 0)
            push += u(i) * normal(*model.problem, model.constraints[i]);
        if (measured.states[i] == ConstraintState::Violated)
            violations(i) = std::abs(measured.slack(i));
        if (model.dual->isFree(i))
            continue;
        if (measured.residuals.sign > optimalityTolerance)
            wrongSigns(i) = -u(i);
        if (measured.residuals.complementarity > optimalityTolerance)
            products(i) = std::abs(u(i) * measured.slack(i));
    }
    return {measured.residuals.stationarity <= optimalityTolerance, failuresAmong(wrongSigns),
            failuresAmong(violations), failuresAmong(products, negligibleFailure), std::move(push)};
}

} // namespace qpx
