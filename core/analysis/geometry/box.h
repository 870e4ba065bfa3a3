#pragma once

#include "core/problem/linear_algebra.h"

#include <cmath>

namespace qpx {

/// A point of a plane. Unaligned, so that it packs tightly into records.
using Point = Eigen::Matrix<double, 2, 1, Eigen::DontAlign>;

/// A rectangle along the axes of a plane. It starts empty.
struct Box {
    Point low{infinity, infinity};
    Point high{-infinity, -infinity};

    bool isEmpty() const { return !std::islessequal(low.x(), high.x()) || !std::islessequal(low.y(), high.y()); }
    double width() const { return high.x() - low.x(); }
    double height() const { return high.y() - low.y(); }
    Point centre() const { return {low.x() / 2 + high.x() / 2, low.y() / 2 + high.y() / 2}; }
    bool contains(const Point &point) const;

    /// Grows to hold the point, unless that is not finite.
    void include(const Point &point);
    /// Larger on every side by a fraction of its extent.
    Box padded(double fractionX, double fractionY) const;

    friend bool operator==(const Box &, const Box &) = default;
};

} // namespace qpx
