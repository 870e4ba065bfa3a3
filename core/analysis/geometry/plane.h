#pragma once

#include "core/analysis/geometry/point.h"

#include <array>

namespace qpx {

/// The orientation of a plane in x-space, with coordinates on it. readers[k] · directions[l] is 1 if k = l, else 0.
struct Plane {
    std::array<Vector, 2> directions; ///< How x changes with each coordinate. They span the slice.
    std::array<Vector, 2> readers;    ///< The coordinates of any x, in the plane or not. They define the projection.

    /// Along two variables. With one variable alone, the second coordinate is always 0.
    static Plane ofVariables(Index variableCount, Index first, Index second);

    Point project(const Vector &x) const { return {readers[0].dot(x), readers[1].dot(x)}; }
    /// The point with the coordinates z in the plane through `through`.
    Vector lift(const Point &z, const Vector &through) const;
};

/// The same plane, with coordinates in which the contours of xᵀCx are circles: y = √(2C)·x for two variables.
/// It projects at right angles in the metric of C, so every coordinate step is perpendicular to its constraint.
/// Unchanged unless C is definite on the plane.
Plane withRoundContours(const Plane &plane, const Matrix &C);

} // namespace qpx
