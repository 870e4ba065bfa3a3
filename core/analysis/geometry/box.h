#pragma once

#include "core/analysis/geometry/point.h"

namespace qpx {

/// A rectangle along the axes of a plane. It starts empty.
struct Box {
    Point low{infinity, infinity};
    Point high{-infinity, -infinity};

    bool isEmpty() const { return !std::islessequal(low.x(), high.x()) || !std::islessequal(low.y(), high.y()); }
    double width() const { return high.x() - low.x(); }
    double height() const { return high.y() - low.y(); }
    Point centre() const { return {low.x() / 2 + high.x() / 2, low.y() / 2 + high.y() / 2}; }
    bool contains(const Point &point) const;
    /// Every box holds an empty one.
    bool contains(const Box &other) const { return other.isEmpty() || (contains(other.low) && contains(other.high)); }
    bool meets(const Box &other) const
    {
        return low.x() <= other.high.x() && other.low.x() <= high.x() && low.y() <= other.high.y()
               && other.low.y() <= high.y();
    }

    /// Grows to hold the point, unless that is not finite.
    void include(const Point &point);
    void merge(const Box &other);
    /// Larger on every side by a fraction of its extent.
    Box padded(double fractionX, double fractionY) const;

    friend bool operator==(const Box &, const Box &) = default;
};

inline Box boxAround(const Point &centre, double halfWidth, double halfHeight)
{
    return {{centre.x() - halfWidth, centre.y() - halfHeight}, {centre.x() + halfWidth, centre.y() + halfHeight}};
}

Box boundsOf(const Polyline &points);
/// Anticlockwise.
Polyline cornersOf(const Box &box);

} // namespace qpx
