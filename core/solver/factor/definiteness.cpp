#include "core/solver/factor/definiteness.h"

#include <cmath>

namespace qpx {
namespace {

/// Forming and factoring a matrix with a unit diagonal moves its eigenvalues by up to about n·ε.
double eigenvalueRounding(Index n)
{
    return 4 * static_cast<double>(n) * std::numeric_limits<double>::epsilon();
}

/// A singular matrix turns definite with this many roundings added to its diagonal; an indefinite one does not.
constexpr double singularMargin = 100;
/// The shift offered for a singular C, relative to its largest entry: too small to see, large enough to solve with.
constexpr double offeredShift = 1e-6;
/// Components of a flat direction below this share of the largest are left over from the iteration that found it.
constexpr double negligibleComponent = 1e-9;

struct LeastEigenpair {
    double value = 0;
    Vector direction;
};

/// Inverse iteration on H scaled to a unit diagonal. The value is never too low, and close where it is tiny.
LeastEigenpair leastEigenpair(const Cholesky &factor, int iterations)
{
    constexpr double goldenRatio = 0.6180339887498949; // Gives a start with no pattern that a matrix could share.
    Vector v(factor.size());
    for (Index j = 0; j < v.size(); ++j) {
        const double turns = goldenRatio * static_cast<double>((j + 1) * (j + 1));
        v(j) = turns - std::floor(turns) - 0.25;
    }
    double growth = v.norm();
    for (int k = 0; k < iterations; ++k) {
        v.array() *= factor.units().array() / growth;
        factor.solve(v);
        v.array() *= factor.units().array();
        growth = v.norm();
    }
    v.array() /= factor.units().array() * growth;
    return {1 / growth, std::move(v)};
}

/// A variable with no square of its own, or a negative one, shows that C is indefinite without a factorisation.
std::optional<Vector> plainDescent(const Problem &problem)
{
    const Index n = problem.variableCount();
    const double sign = problem.senseSign();
    for (Index j = 0; j < n; ++j) {
        if (sign * problem.C(j, j) < 0)
            return Vector::Unit(n, j);
    }
    for (Index j = 0; j < n; ++j) {
        Index k = 0;
        if (problem.C(j, j) != 0 || problem.C.col(j).cwiseAbs().maxCoeff(&k) == 0)
            continue;
        Vector direction = Vector::Unit(n, k);
        direction(j) = -problem.C(k, k) / problem.C(k, j) - std::copysign(1.0, sign * problem.C(k, j));
        return direction;
    }
    return std::nullopt;
}

Vector tidyDirection(Vector direction, const Vector &units)
{
    const double largest = direction.cwiseProduct(units).cwiseAbs().maxCoeff();
    double leading = 0;
    for (Index j = 0; j < direction.size(); ++j) {
        if (std::abs(direction(j)) * units(j) < negligibleComponent * largest)
            direction(j) = 0;
        else if (leading == 0)
            leading = direction(j);
    }
    direction /= std::copysign(direction.cwiseAbs().maxCoeff(), leading);
    return direction.normalized();
}

/// The least power of ten that leaves C + εI definite with a tenth of ε to spare.
double roundShift(const Problem &problem, bool indefinite, const std::stop_token &stop)
{
    const Index n = problem.variableCount();
    const double largest = problem.C.cwiseAbs().maxCoeff();
    if (largest == 0)
        return offeredShift;
    double low = std::round(std::log10(offeredShift * largest));
    // No eigenvalue is below −n times the largest entry.
    double high = indefinite ? std::ceil(std::log10(largest) + std::log10(2.0 * static_cast<double>(n))) : low;
    while (low < high) {
        const double middle = std::floor((low + high) / 2);
        const Cholesky trial(problem.C, problem.senseSign(), Vector::Constant(n, 0.9 * std::pow(10.0, middle)), stop);
        if (trial.outcome() == Cholesky::Outcome::Complete)
            high = middle;
        else
            low = middle + 1;
    }
    return std::pow(10.0, high);
}

} // namespace

bool isSafelyDefinite(const Cholesky &factor)
{
    if (factor.outcome() != Cholesky::Outcome::Complete)
        return false;
    const double rounding = eigenvalueRounding(factor.size());
    // With a unit diagonal the other eigenvalues multiply to less than e, so the least exceeds a third of the
    // determinant.
    return factor.scaledDeterminant() > singularMargin * rounding || leastEigenpair(factor, 2).value > rounding;
}

double conditionEstimate(const Cholesky &factor)
{
    return 1 / leastEigenpair(factor, 2).value;
}

std::optional<Flatness> findFlatness(const Problem &problem, const std::stop_token &stop)
{
    const Index n = problem.variableCount();
    const Vector diagonal = (problem.C.diagonal().array() == 0).select(1.0, problem.C.diagonal().cwiseAbs());
    Flatness flatness;
    if (std::optional<Vector> descent = plainDescent(problem)) {
        flatness.indefinite = true;
        flatness.direction = descent->normalized();
    } else {
        const Vector margin = singularMargin * eigenvalueRounding(n) * diagonal;
        const Cholesky shifted(problem.C, problem.senseSign(), margin, stop);
        if (shifted.outcome() == Cholesky::Outcome::Interrupted)
            return std::nullopt;
        flatness.indefinite = shifted.outcome() == Cholesky::Outcome::BadPivot;
        Vector direction = (problem.C.diagonal().array() == 0).cast<double>();
        if (flatness.indefinite)
            direction = shifted.badDirection();
        else if (direction.sum() == 0)
            direction = leastEigenpair(shifted, 4).direction;
        flatness.direction = tidyDirection(std::move(direction), diagonal.cwiseSqrt());
    }
    flatness.shift = roundShift(problem, flatness.indefinite, stop);
    if (stop.stop_requested())
        return std::nullopt;
    return flatness;
}

} // namespace qpx
