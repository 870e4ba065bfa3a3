#include "core/solver/verdict/conditions.h"

#include "core/solver/factor/kernels.h"

#include <cmath>

namespace qpx {
namespace {

// Each condition is judged against the size of its own terms. Where those are all 0, as in x ≥ 0 at x = 0, the
// rounding that the rest of the problem spreads is all that is left; the shares below bound it.
// They compare variables by xⱼ√Cⱼⱼ and forces by fⱼ/√Cⱼⱼ, which no change of unit or scale alters.

/// The rounding that solving spreads from the largest variable, or force, to all others.
constexpr double spreadRounding = 1e-14;
/// x(u) is a sum of forces that cancel, and is known only to this share of them…
constexpr double cancelledForces = 1e-10;
/// …but large forces never excuse more than this share of the largest variable.
constexpr double mostExcused = 1e-9;
/// The distance from x*, as a share of its largest variable, within which a point is x*.
constexpr double optimumAgreement = 1e-7;

double largestVariable(const DualProblem &dual, const Vector &x)
{
    return x.cwiseProduct(dual.factor().units()).cwiseAbs().maxCoeff();
}

/// A point below this is the origin, to the rounding of p.
double originRounding(const DualProblem &dual)
{
    return spreadRounding * dual.problem().p.cwiseQuotient(dual.factor().units()).cwiseAbs().maxCoeff();
}

/// The sum 2Cx + p + Aᵀu, and the size of its terms.
struct ForceBalance {
    Vector sum, terms;
    double objective = 0;
};

ForceBalance forceBalance(const DualProblem &dual, const Vector &x, const Vector &u)
{
    const Problem &problem = dual.problem();
    const Index n = x.size();
    ForceBalance balance{Vector(n), Vector(n)};
    if (dual.factor().isDiagonal()) {
        balance.sum = problem.C.diagonal().cwiseProduct(x);
        balance.terms = balance.sum.cwiseAbs();
    } else {
        for (Index j = 0; j < n; ++j) {
            balance.sum(j) = dotProduct(problem.C.col(j).data(), x.data(), n);
            balance.terms(j) = sumOfProductSizes(problem.C.col(j).data(), x.data(), n);
        }
    }
    balance.objective = problem.constant + x.dot(problem.p + balance.sum);
    balance.sum = problem.senseSign() * (2 * balance.sum + problem.p);
    balance.terms = 2 * balance.terms + problem.p.cwiseAbs();
    for (Index i = 0; i < dual.size(); ++i) {
        if (u(i) == 0)
            continue;
        dual.normals().add(i, u(i), balance.sum);
        dual.normals().addMagnitude(i, u(i), balance.terms);
    }
    return balance;
}

/// |xⱼ|, raised so that the tolerance applied to it covers the rounding in xⱼ.
Vector variableScales(const DualProblem &dual, const Vector &x, const Vector &forces)
{
    const auto units = dual.factor().units().array();
    const double largest = largestVariable(dual, x);
    const double origin = originRounding(dual);
    const double least = largest <= origin ? origin : spreadRounding * largest;
    const auto rounding = (cancelledForces * forces.array() / units).min(mostExcused * largest).max(least);
    return x.array().abs() + rounding / (optimalityTolerance * units);
}

/// The same for the forces on each variable. Never 0.
void raiseByRounding(const DualProblem &dual, Vector &forces)
{
    const Vector &units = dual.factor().units();
    const double rounding = spreadRounding * forces.cwiseQuotient(units).maxCoeff();
    forces = (forces + rounding / optimalityTolerance * units).cwiseMax(std::numeric_limits<double>::min());
}

ConstraintState stateOf(bool equality, double relativeSlack, double violation, double force)
{
    if (violation > optimalityTolerance)
        return ConstraintState::Violated;
    if (std::min(force, relativeSlack) > mostExcusedResidual)
        return ConstraintState::Loose;
    if (equality || force > optimalityTolerance)
        return ConstraintState::Active;
    return std::abs(relativeSlack) <= optimalityTolerance ? ConstraintState::WeaklyActive : ConstraintState::Inactive;
}

} // namespace

void measureConditions(const DualProblem &dual, Result &result)
{
    const Normals &normals = dual.normals();
    ForceBalance balance = forceBalance(dual, result.x, result.u);
    result.objective = balance.objective;
    result.slack = dual.slacks(result.x);
    result.states.assign(dual.size(), ConstraintState::Inactive);
    if (!std::isfinite(balance.terms.sum() + result.slack.sum())) {
        result.residuals = {infinity, infinity, infinity, infinity};
        return;
    }
    const Vector scales = variableScales(dual, result.x, balance.terms);
    const double scalesLength = scales.cwiseProduct(dual.factor().units()).norm();
    raiseByRounding(dual, balance.terms);

    Residuals &worst = result.residuals;
    worst = {};
    worst.stationarity = balance.sum.cwiseAbs().cwiseQuotient(balance.terms).maxCoeff();
    for (Index i = 0; i < dual.size(); ++i) {
        const double slack = result.slack(i);
        const double u = result.u(i);
        const bool equality = normals.isEquality(i);
        if (!dual.constraints()[i].enabled) {
            result.states[i] = ConstraintState::Off;
        } else if (normals.length(i) == 0) {
            if (normals.violation(i, slack) > zeroRowRounding) {
                result.states[i] = ConstraintState::Violated;
                worst.feasibility = 1;
            }
        } else if (equality || u != 0
                   || slack <= optimalityTolerance * (std::abs(normals.b(i)) + normals.length(i) * scalesLength)) {
            const double relativeSlack = slack == 0 ? 0 : slack / normals.magnitude(i, scales);
            const double violation = normals.violation(i, relativeSlack);
            const double force = u == 0 || equality ? 0 : std::abs(u) * normals.largestRatio(i, balance.terms);
            worst.feasibility = std::max(worst.feasibility, violation);
            worst.sign = std::max(worst.sign, u < 0 ? force : 0);
            worst.complementarity = std::max(worst.complementarity, std::min(force, std::abs(relativeSlack)));
            result.states[i] = stateOf(equality, relativeSlack, violation, force);
        }
    }
}

bool agreesWithOptimum(const DualProblem &dual, const Vector &x, const Vector &optimum)
{
    const double largest = largestVariable(dual, optimum);
    if (largest <= std::numeric_limits<double>::epsilon() * originRounding(dual) / spreadRounding)
        return largestVariable(dual, x) <= originRounding(dual);
    return largestVariable(dual, x - optimum) <= optimumAgreement * largest;
}

} // namespace qpx
