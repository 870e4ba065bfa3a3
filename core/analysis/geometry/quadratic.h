#pragma once

#include "core/analysis/geometry/point.h"

#include <array>
#include <optional>

namespace qpx {

/// The matrix [xx xy; xy yy].
struct Symmetric2 {
    double xx = 0, xy = 0, yy = 0;

    /// An eigenvalue with its unit eigenvector.
    struct Axis {
        double value = 0;
        Point direction{0, 0};
    };
    /// The matrix with the value `along` in a unit direction, and `across` at right angles to it.
    static Symmetric2 withAxes(const Point &direction, double along, double across);

    Point times(const Point &z) const { return {xx * z.x() + xy * z.y(), xy * z.x() + yy * z.y()}; }
    double determinant() const { return xx * yy - xy * xy; }
    /// Positive or negative definite, beyond rounding.
    bool isDefinite() const;
    Symmetric2 inverse() const;
    /// The smaller eigenvalue first.
    std::array<Axis, 2> axes() const;
};

/// q(z) = value + gradient · d + dᵀ form d, with d = z − anchor. It is most exact near its anchor.
struct Quadratic {
    Point anchor{0, 0};
    double value = 0;
    Point gradient{0, 0};
    Symmetric2 form;

    double operator()(const Point &z) const { return value + dot(gradient + form.times(z - anchor), z - anchor); }
    Point gradientAt(const Point &z) const { return gradient + 2 * form.times(z - anchor); }
    /// The least or greatest point; absent unless the form is definite.
    std::optional<Point> centre() const;
};

} // namespace qpx
