#include "core/analysis/steps/rounding.h"

#include <cmath>

namespace qpx {
namespace {

double zeroIfRounding(double sum, double terms)
{
    constexpr double fewRoundings = 8 * std::numeric_limits<double>::epsilon();
    return std::abs(sum) <= fewRoundings * terms ? 0 : sum;
}

} // namespace

Vector xWithoutResidue(const Problem &problem, const Vector &x)
{
    const Vector units = problem.C.diagonal().cwiseAbs().cwiseSqrt();
    const double rounding = std::numeric_limits<double>::epsilon() * x.cwiseProduct(units).lpNorm<Eigen::Infinity>();
    if (!std::isfinite(rounding))
        return x;
    return x.binaryExpr(rounding * units.cwiseInverse(), &zeroIfRounding);
}

// xⱼ(u) = xⱼ(0) ± 2Gᵢᵢuᵢ + …, where constraint i is a bound on xⱼ.
Vector xWithoutRounding(const DualProblem &dual, const Vector &x, const Vector &u)
{
    Vector terms = dual.freeMinimum().cwiseAbs();
    for (Index i = 0; i < u.size(); ++i) {
        if (const Constraint &constraint = dual.constraints()[i]; constraint.isBound())
            terms(constraint.origin.index) += dual.curvature(i) * std::abs(u(i));
    }
    return xWithoutResidue(dual.problem(), x).binaryExpr(terms, &zeroIfRounding);
}

// slackᵢ = bᵢ − aᵢᵀx(0) + 2Gᵢᵢuᵢ + …
double slackWithoutRounding(const DualProblem &dual, Index i, double slack, double u)
{
    const double b = dual.constraints()[i].b();
    return zeroIfRounding(slack, std::abs(b) + std::abs(b - dual.h(i)) + dual.curvature(i) * std::abs(u));
}

std::optional<Index> worstViolation(const DualProblem &dual, const Iterate &point)
{
    Vector slack = point.slack;
    for (Index i = 0; i < slack.size(); ++i)
        slack(i) = slackWithoutRounding(dual, i, slack(i), point.u(i));
    return mostViolated(dual, slack);
}

} // namespace qpx
