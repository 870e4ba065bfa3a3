#pragma once

#include "core/analysis/geometry/point.h"

namespace qpx {

/// The line without the points that lie within `tolerance` of a straight run through their neighbours.
Polyline straightened(const Polyline &line, double tolerance);

} // namespace qpx
