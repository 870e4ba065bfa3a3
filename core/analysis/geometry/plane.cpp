#include "core/analysis/geometry/plane.h"

#include "core/analysis/geometry/quadratic.h"

namespace qpx {

Plane Plane::ofVariables(Index variableCount, Index first, Index second)
{
    std::array<Vector, 2> axes{Vector::Zero(variableCount), Vector::Zero(variableCount)};
    axes[0](first) = 1;
    if (variableCount > 1)
        axes[1](second) = 1;
    return {axes, axes};
}

Vector Plane::lift(const Point &z, const Vector &through) const
{
    const Point way = z - project(through);
    return through + way.x() * directions[0] + way.y() * directions[1];
}

Plane withRoundContours(const Plane &plane, const Matrix &C)
{
    const auto &[first, second] = plane.directions;
    const Vector bentFirst = C * first;
    const Vector bentSecond = C * second;
    const Symmetric2 form{first.dot(bentFirst), first.dot(bentSecond), second.dot(bentSecond)};
    if (!form.isDefinite())
        return plane;

    // The symmetric root turns the picture least.
    const auto [weak, strong] = form.axes();
    const auto inverseRoot = [](double value) { return 1 / std::sqrt(2 * std::abs(value)); };
    const Symmetric2 w = Symmetric2::withAxes(weak.direction, inverseRoot(weak.value), inverseRoot(strong.value));
    const auto mixed = [&w](const Vector &a, const Vector &b, double factor) -> std::array<Vector, 2> {
        return {factor * w.xx * a + factor * w.xy * b, factor * w.xy * a + factor * w.yy * b};
    };
    return {mixed(first, second, 1), mixed(bentFirst, bentSecond, form.xx > 0 ? 2 : -2)};
}

} // namespace qpx
