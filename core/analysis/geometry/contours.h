#pragma once

#include "core/analysis/geometry/box.h"
#include "core/analysis/geometry/quadratic.h"

namespace qpx {

/// The pieces of the curve q = level inside a box, true to a ten-thousandth of the box at any zoom. The curve may be
/// an ellipse, a parabola, a hyperbola or straight lines.
std::vector<Polyline> contour(const Quadratic &q, double level, const Box &box);

/// Between count/2 and count levels whose curves are spread evenly over the box. They are counted from the level
/// `through`, so panning does not move them; that level itself is among them, exactly, if it is in range.
std::vector<double> contourLevels(const Quadratic &q, const Box &box, double through, int count = 12);

} // namespace qpx
