#include "core/analysis/duality/conditions.h"

#include <cmath>

namespace qpx {
namespace {

/// Relative, as in the verdict.
constexpr double conditionTolerance = 1e-8;
/// x(u) is a sum that starts from the unconstrained minimum, so it carries the rounding of that point's size.
constexpr double conditionRounding = 1e-13;

/// Counts failures, and keeps the largest.
struct FailureTally {
    Failures failures;
    double largest = 0;

    void add(Index i, double size)
    {
        if (failures.count++ == 0 || size > largest) {
            failures.worst = i;
            largest = size;
        }
    }
};

} // namespace

Conditions checkConditions(const Model &model, const Vector &x, const Vector &u)
{
    const Problem &problem = *model.problem;
    const Vector uncertainty =
        conditionTolerance * x.cwiseAbs() + conditionRounding * model.dual->freeMinimum().cwiseAbs();
    const Vector slacks = model.dual->slacks(x);

    Vector gradient = problem.senseSign() * problem.p;
    Vector allowance = conditionTolerance * problem.p.cwiseAbs();
    for (Index j = 0; j < x.size(); ++j) {
        gradient(j) += 2 * problem.senseSign() * problem.C.col(j).dot(x);
        allowance(j) += 2 * problem.C.col(j).cwiseAbs().dot(uncertainty);
    }

    FailureTally signs, feasibility, complementarity;
    for (Index i = 0; i < u.size(); ++i) {
        const bool isFree = model.dual->isFree(i);
        const double violation = isFree ? std::abs(slacks(i)) : -slacks(i);
        if (u(i) == 0 && violation <= 0)
            continue;
        const Vector a = normal(problem, model.constraints[i]);
        gradient += u(i) * a;
        allowance += conditionTolerance * std::abs(u(i)) * a.cwiseAbs();
        const double tolerance =
            conditionTolerance * std::abs(model.constraints[i].b()) + a.cwiseAbs().dot(uncertainty);
        if (u(i) < 0 && !isFree)
            signs.add(i, -u(i));
        if (!(violation <= tolerance))
            feasibility.add(i, violation);
        if (u(i) != 0 && !(std::abs(slacks(i)) <= tolerance))
            complementarity.add(i, std::abs(u(i) * slacks(i)));
    }
    return {(gradient.array().abs() <= allowance.array()).all(), signs.failures, feasibility.failures,
            complementarity.failures};
}

} // namespace qpx
