#include "core/analysis/geometry/reshaping.h"

#include "core/analysis/geometry/snapping.h"
#include "core/problem/edits.h"

namespace qpx {
namespace {

/// What a sum of products of short decimals may be off by, relative to its terms.
constexpr double decimalRounding = 1e-13;
/// The longest axis of a dragged contour, in units of the shortest. It keeps C's condition number below 10⁶.
constexpr double mostElongation = 1e3;
/// Rounding the entries of C moves no eigenvalue by more than twice this share of the least, so C stays definite.
constexpr double mostFormChange = 0.1;

Point rowInPlane(const Problem &problem, const Constraint &constraint)
{
    return asPoint(coefficients(problem, constraint));
}

/// How far row · z may be off if z is off by the leeway.
double leewayAlong(const Point &row, const Point &leeway)
{
    return std::hypot(row.x() * leeway.x(), row.y() * leeway.y());
}

/// row · z: exactly if that is a short decimal, else the roundest number that keeps z within a tenth of the leeway.
double shortProduct(const Point &row, const Point &z, const Point &leeway)
{
    const double product = dot(row, z);
    const double rounding = decimalRounding * (std::abs(row.x() * z.x()) + std::abs(row.y() * z.y()));
    const double exact = roundestNear(product, rounding);
    const double tolerance = leewayAlong(row, leeway) / 10;
    const bool isShort = std::abs(roundestNear(product, tolerance / 1000) - exact) <= rounding;
    return isShort ? exact : roundestNear(product, tolerance);
}

/// The limits of the row or the variable on which a constraint is written.
std::pair<double, double> limitsAround(const Problem &problem, const Constraint &constraint)
{
    const Index i = constraint.origin.index;
    if (constraint.isBound())
        return {problem.lb(i), problem.ub(i)};
    return {problem.lower(i), problem.upper(i)};
}

void setLimitWithinRange(Problem &problem, const Constraint &constraint, double limit, double leastWidth)
{
    const auto [lower, upper] = limitsAround(problem, constraint);
    if (constraint.relation == Relation::AtMost && limit <= lower)
        limit = roundestNear(lower + leastWidth, leastWidth / 2);
    if (constraint.relation == Relation::AtLeast && limit >= upper)
        limit = roundestNear(upper - leastWidth, leastWidth / 2);
    setLimit(problem, constraint, limit);
}

/// Sets p = −2Cz.
void placeFreeMinimum(Problem &problem, const Point &z, const Point &leeway)
{
    // An error in p moves the minimum most along the weakest axis.
    const Symmetric2 form = objectiveOf(problem).form;
    const auto [first, second] = form.axes();
    const double evenness = std::min(std::abs(first.value / second.value), std::abs(second.value / first.value));
    problem.p(0) = shortProduct({-2 * form.xx, -2 * form.xy}, z, evenness * leeway);
    problem.p(1) = shortProduct({-2 * form.xy, -2 * form.yy}, z, evenness * leeway);
}

/// The row of the given length at right angles to `along`, rounded as far as a leeway at the end of `along` allows.
Point roundRowAcross(const Point &along, double size, const Point &leeway)
{
    const Point row = size / length(along) * perpendicular(along);
    // The largest entry may round freely, since that only scales the row.
    const int large = std::abs(row.x()) >= std::abs(row.y()) ? 0 : 1;
    const int small = 1 - large;
    Point rounded(0, 0);
    rounded(large) = roundestNear(row(large), std::abs(row(large)) / 4);
    const Point scaled = rounded(large) / row(large) * row;
    const double tolerance = std::min(leewayAlong(scaled, leeway) / std::abs(along(small)), size / 4);
    rounded(small) = roundestNear(scaled(small), tolerance);
    return rounded;
}

} // namespace

Quadratic objectiveOf(const Problem &problem)
{
    return {{0, 0}, 0, {problem.p(0), problem.p(1)}, {problem.C(0, 0), problem.C(0, 1), problem.C(1, 1)}};
}

void moveEdge(Problem &problem, const Constraint &constraint, const Aim &aim)
{
    const Point row = rowInPlane(problem, constraint);
    const double leeway = leewayAlong(row, aim.leeway);
    setLimitWithinRange(problem, constraint, roundestNear(dot(row, aim.place), leeway), leeway);
}

Origin turnEdge(Problem &problem, const Constraint &constraint, const Point &pivot, const Point &side, const Aim &aim)
{
    const Point old = rowInPlane(problem, constraint);
    if (aim.place == pivot)
        return constraint.origin;
    const double hand = dot(perpendicular(side), old) > 0 ? 1 : -1;
    const Point row = roundRowAcross(hand * (aim.place - pivot), length(old), aim.leeway);
    const double leeway = leewayAlong(row, aim.leeway);
    const double limit = roundestNear(dot(row, pivot), leeway);
    const bool parallel = cross(row, old) == 0 && dot(row, old) > 0;
    if (parallel)
        return constraint.origin;

    if (constraint.isBound()) {
        removeConstraint(problem, constraint);
        const double lower = constraint.relation == Relation::AtMost ? -infinity : limit;
        const double upper = constraint.relation == Relation::AtLeast ? infinity : limit;
        const Origin origin{Origin::Kind::Row, appendRow(problem, asVector(row), lower, upper)};
        if (!constraint.enabled)
            problem.switchedOff.insert(origin);
        return origin;
    }
    // The other side of a range turns along, and keeps its distance.
    const Index i = constraint.origin.index;
    for (double *written : {&problem.lower(i), &problem.upper(i)}) {
        const double gap = (*written - constraint.limit) * length(row) / length(old);
        if (std::isfinite(gap))
            *written = gap == 0 ? limit : roundestNear(limit + gap, std::min(leeway, std::abs(gap) / 2));
    }
    problem.A(i, 0) = row.x();
    problem.A(i, 1) = row.y();
    return constraint.origin;
}

void moveVertex(Problem &problem, const Constraint &first, const Constraint &second, const Aim &aim)
{
    const Point place = roundestNear(aim.place, aim.leeway);
    for (const Constraint &constraint : {first, second}) {
        const Point row = rowInPlane(problem, constraint);
        setLimitWithinRange(problem, constraint, shortProduct(row, place, aim.leeway), leewayAlong(row, aim.leeway));
    }
}

void moveFreeMinimum(Problem &problem, const Aim &aim)
{
    placeFreeMinimum(problem, roundestNear(aim.place, aim.leeway), aim.leeway);
}

void reshapeContour(Problem &problem, double height, double across, const Aim &aim)
{
    const std::optional<Point> centre = objectiveOf(problem).centre();
    if (!centre || aim.place == *centre)
        return;
    const Point arm = aim.place - *centre;
    const double reach = std::clamp(length(arm), across / mostElongation, across * mostElongation);
    const double signedHeight = std::copysign(height, problem.C(0, 0));
    const Symmetric2 form =
        Symmetric2::withAxes(arm / length(arm), signedHeight / (reach * reach), signedHeight / (across * across));

    // A radius r goes with an eigenvalue height/r², which changes twice as fast.
    const double longest = std::max(reach, across);
    const double tolerance =
        height / (longest * longest) * std::min(mostFormChange, 2 * aim.leeway.minCoeff() / longest);
    problem.C(0, 0) = roundestNear(form.xx, tolerance);
    problem.C(0, 1) = problem.C(1, 0) = roundestNear(form.xy, tolerance);
    problem.C(1, 1) = roundestNear(form.yy, tolerance);
    placeFreeMinimum(problem, *centre, aim.leeway);
}

std::optional<Origin> drawConstraint(Problem &problem, const Aim &from, const Aim &to, const Point &inside)
{
    const Point start = roundestNear(from.place, from.leeway);
    const Point along = roundestNear(to.place, to.leeway) - start;
    if (along == Point(0, 0))
        return std::nullopt;
    Point row = roundRowAcross(along, length(along) / along.cwiseAbs().maxCoeff(), to.leeway / 2);
    if (row.x() < 0 || (row.x() == 0 && row.y() < 0))
        row = Point(0, 0) - row;
    const double limit = roundestNear(dot(row, start), leewayAlong(row, from.leeway) / 2);
    const bool below = dot(row, inside) <= limit;
    return Origin{Origin::Kind::Row,
                  appendRow(problem, asVector(row), below ? -infinity : limit, below ? limit : infinity)};
}

bool canFlip(const Problem &problem, const Constraint &constraint)
{
    const auto [lower, upper] = limitsAround(problem, constraint);
    return (lower == -infinity) != (upper == infinity) && std::isfinite(constraint.limit);
}

void flipConstraint(Problem &problem, const Constraint &constraint)
{
    const bool wasUpper = constraint.relation == Relation::AtMost;
    Constraint flipped = constraint;
    flipped.relation = wasUpper ? Relation::AtLeast : Relation::AtMost;
    if (constraint.isBound())
        flipped.origin.kind = wasUpper ? Origin::Kind::LowerBound : Origin::Kind::UpperBound;
    setLimit(problem, constraint, wasUpper ? infinity : -infinity);
    setLimit(problem, flipped, constraint.limit);
    if (problem.switchedOff.erase(constraint.origin) > 0)
        problem.switchedOff.insert(flipped.origin);
}

} // namespace qpx
