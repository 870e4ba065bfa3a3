#include "core/analysis/duality/price_curve.h"

#include "core/problem/edits.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>

namespace qpx {
namespace {

/// Of the range, in either direction: finer than any screen shows.
constexpr double priceResolution = 1e-4;
/// A solve costs about n²(n + m) operations; together they should take no more than a few seconds.
constexpr double priceOperations = 2e10;
constexpr double fewestPriceSolves = 4, mostPriceSolves = 80;
constexpr int mostPriceHalvings = 6;

struct PriceSample {
    double limit = 0;
    std::optional<PricePoint> point; ///< Absent where nothing is feasible.
};

PricePoint priceOf(const Model &model, Index i)
{
    const Constraint &constraint = model.constraints[i];
    return {constraint.limit, model.exact.objective,
            -model.problem->senseSign() * constraint.sign() * model.exact.u(i)};
}

PriceSample samplePrice(const Model &model, Index i, double limit, const std::stop_token &stop)
{
    auto moved = std::make_shared<Problem>(*model.problem);
    setLimit(*moved, model.constraints[i], limit);
    // A range that closes to an equality numbers its constraints differently.
    if (stop.stop_requested() || constraintsOf(*moved).size() != model.constraints.size())
        return {limit, std::nullopt};
    const std::shared_ptr<const Model> solved = prepareModel(std::move(moved), stop);
    return {limit, solved->hasOptimum() ? std::optional(priceOf(*solved, i)) : std::nullopt};
}

/// Far enough to see an inactive constraint begin to bind, or an active one let go.
double priceReach(const Model &model, Index i)
{
    const double limit = std::abs(model.constraints[i].limit);
    const double reach =
        1.7 * std::max(std::abs(model.exact.slack(i)), std::abs(model.exact.u(i)) * model.dual->curvature(i));
    const bool telling = model.exact.states[i] != ConstraintState::WeaklyActive && reach > priceResolution * limit;
    if (!telling)
        return limit > 0 ? limit / 2 : 1;
    // Where other constraints hold x in place, the multiplier overstates how far the limit may sensibly move.
    const Vector row = coefficients(*model.problem, model.constraints[i]);
    const double natural = std::max(limit, row.lpNorm<1>() * model.exact.x.lpNorm<Eigen::Infinity>());
    return model.exact.u(i) != 0 && natural > priceResolution * reach ? std::min(reach, natural) : reach;
}

/// Whether the piece between two samples is known: one parabola, or wholly infeasible.
bool isPieceKnown(const PriceSample &left, const PriceSample &right, double tolerance)
{
    if (!left.point || !right.point)
        return !left.point && !right.point;
    const double rise = (right.limit - left.limit) * (left.point->slope + right.point->slope) / 2;
    return std::abs(right.point->optimum - left.point->optimum - rise) <= tolerance;
}

} // namespace

double PriceCurve::optimumAt(double limit) const
{
    const auto right = std::ranges::lower_bound(knots, limit, {}, &PricePoint::limit);
    if (right != knots.end() && right->limit == limit)
        return right->optimum;
    if (right == knots.begin() || right == knots.end())
        return std::nan("");
    // The parabola through both knots, with the curvature that their slopes show.
    const PricePoint &left = *std::prev(right);
    const double width = right->limit - left.limit;
    const double t = (limit - left.limit) / width;
    return std::lerp(left.optimum, right->optimum, t) - t * (1 - t) * width * (right->slope - left.slope) / 2;
}

PriceCurve priceCurve(const Model &model, Index constraint, const std::stop_token &stop)
{
    const PricePoint here = priceOf(model, constraint);
    const auto n = static_cast<double>(model.problem->variableCount());
    const auto m = static_cast<double>(model.constraints.size());
    int solves = static_cast<int>(std::clamp(priceOperations / (n * n * (n + m)), fewestPriceSolves, mostPriceSolves));

    // Come closer while half of the range shows nothing but a flat line and infeasibility.
    double reach = priceReach(model, constraint);
    const auto isDull = [&](double limit) {
        --solves;
        const std::optional<PricePoint> point = samplePrice(model, constraint, limit, stop).point;
        return !point || point->slope == 0;
    };
    for (int halvings = 0; halvings < mostPriceHalvings && solves > mostPriceSolves / 2 && here.slope != 0
                           && isDull(here.limit - reach / 2) && isDull(here.limit + reach / 2);
         ++halvings)
        reach /= 2;

    PriceCurve curve{constraint, here, here.limit - reach, here.limit + reach, {here}};
    double span = 0;
    const auto sample = [&](double limit) {
        --solves;
        const PriceSample result = samplePrice(model, constraint, limit, stop);
        if (result.point) {
            curve.knots.push_back(*result.point);
            span = std::max(span, std::abs(result.point->optimum - here.optimum));
        }
        return result;
    };

    // Breadth first, so that a small budget is spread evenly.
    const PriceSample centre{here.limit, here};
    std::deque<std::pair<PriceSample, PriceSample>> pieces{{sample(curve.low), centre}, {centre, sample(curve.high)}};
    for (; !pieces.empty() && solves > 0; pieces.pop_front()) {
        const auto [left, right] = pieces.front();
        const double width = right.limit - left.limit;
        const bool wide = width > reach / 3; // Kinks placed symmetrically would pass for one parabola.
        if (width <= priceResolution * reach || (!wide && isPieceKnown(left, right, priceResolution * span)))
            continue;
        const PriceSample middle = sample(std::midpoint(left.limit, right.limit));
        pieces.emplace_back(left, middle);
        pieces.emplace_back(middle, right);
    }
    std::ranges::sort(curve.knots, {}, &PricePoint::limit);
    return curve;
}

} // namespace qpx
