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

// x(u) = x(0) + …
Vector xWithoutRounding(const DualProblem &dual, Vector x)
{
    for (Index j = 0; j < x.size(); ++j)
        x(j) = zeroIfRounding(x(j), std::abs(dual.freeMinimum()(j)));
    return x;
}

// slackᵢ = bᵢ − aᵢᵀx(0) + 2Gᵢᵢuᵢ + …
double slackWithoutRounding(const DualProblem &dual, Index i, double slack, double u)
{
    const double b = dual.constraints()[i].b();
    return zeroIfRounding(slack, std::abs(b) + std::abs(b - dual.h(i)) + dual.curvature(i) * std::abs(u));
}

} // namespace qpx
