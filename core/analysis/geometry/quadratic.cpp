#include "core/analysis/geometry/quadratic.h"

namespace qpx {
namespace {

/// A determinant below this share of xx·yy is what rounding leaves of 0.
constexpr double singularShare = 1e-14;

} // namespace

Symmetric2 Symmetric2::withAxes(const Point &direction, double along, double across)
{
    const double c = direction.x();
    const double s = direction.y();
    return {along * c * c + across * s * s, (along - across) * c * s, along * s * s + across * c * c};
}

bool Symmetric2::isDefinite() const
{
    return xx * yy > 0 && determinant() > singularShare * xx * yy;
}

Symmetric2 Symmetric2::inverse() const
{
    const double d = determinant();
    return {yy / d, -xy / d, xx / d};
}

std::array<Symmetric2::Axis, 2> Symmetric2::axes() const
{
    // One Jacobi rotation, through the smaller angle.
    double tangent = 0;
    if (xy != 0) {
        const double theta = (yy - xx) / (2 * xy);
        tangent = std::copysign(1.0, theta) / (std::abs(theta) + std::hypot(theta, 1.0));
    }
    const Point direction = 1 / std::hypot(tangent, 1.0) * Point{1, -tangent};
    const Axis first{xx - tangent * xy, direction};
    const Axis second{yy + tangent * xy, perpendicular(direction)};
    if (first.value <= second.value)
        return {first, second};
    return {second, first};
}

std::optional<Point> Quadratic::centre() const
{
    if (!form.isDefinite())
        return std::nullopt;
    return Point(anchor - 0.5 * form.inverse().times(gradient));
}

} // namespace qpx
