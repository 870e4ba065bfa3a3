#pragma once

#include "core/analysis/geometry/point.h"

namespace qpx {

/// The roundest number within a tolerance of the value: a multiple of 10 before one of 5, 1, 0.5, 0.1 and so on.
/// It is the double that the decimal reads as, so it prints short.
double roundestNear(double value, double tolerance);
Point roundestNear(const Point &point, const Point &tolerance);

} // namespace qpx
