#pragma once

#include "core/analysis/geometry/region.h"

namespace qpx {

/// A box with what matters: the path and the points on it (`essential`), the whole region unless that would dwarf
/// them, else its nearby corners; and the places where the constraints in conflict cross. It always has an area.
Box frameRegion(const std::vector<Boundary> &boundaries, Box essential, const std::vector<Index> &conflict = {});

/// A box round the region alone, if the frame is more than `ratio` times its size; else the frame.
Box closeInOnRegion(const std::vector<Boundary> &boundaries, const Box &frame, double ratio);

} // namespace qpx
