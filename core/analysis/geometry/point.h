#pragma once

#include "core/problem/linear_algebra.h"

#include <cmath>
#include <vector>

namespace qpx {

/// A point of a plane. Unaligned, so that it packs tightly into records.
using Point = Eigen::Matrix<double, 2, 1, Eigen::DontAlign>;

inline double dot(const Point &a, const Point &b)
{
    return a.x() * b.x() + a.y() * b.y();
}
inline double cross(const Point &a, const Point &b)
{
    return a.x() * b.y() - a.y() * b.x();
}
/// Safe from overflow, unlike norm().
inline double length(const Point &a)
{
    return std::hypot(a.x(), a.y());
}
/// A quarter turn anticlockwise.
inline Point perpendicular(const Point &a)
{
    return {-a.y(), a.x()};
}

/// For the few places where a point is an x. Eigen's own conversion makes GCC warn of wide loads that never happen.
inline Vector asVector(const Point &a)
{
    return Vector{{a.x(), a.y()}};
}
inline Point asPoint(const Vector &x)
{
    return {x(0), x(1)};
}

using Polyline = std::vector<Point>;

struct LineSegment {
    Point from{0, 0}, to{0, 0};

    Point along() const { return to - from; }
    Point at(double fraction) const { return from + fraction * along(); }
};

} // namespace qpx
