#pragma once

#include "core/analysis/geometry/clipping.h"

namespace qpx {

/// A constraint as it shows in a plane. Without a line it runs parallel to the plane.
struct Boundary {
    HalfPlane half;
    bool isEquality = false;
    bool enabled = true;
};

enum class Extent { Nothing, OnePoint, Segment, Area };

/// The part of a box that the boundaries allow.
struct Region {
    struct Edge {
        Index constraint = 0;
        LineSegment segment;
    };
    struct Vertex {
        Point place{0, 0};
        Index first = 0, second = 0; ///< Two constraints that meet there.
    };

    Extent extent = Extent::Nothing;
    Polyline outline;             ///< Anticlockwise; the two ends of a segment; or the one point.
    std::vector<Edge> edges;      ///< The constraints along which the outline runs.
    std::vector<Vertex> vertices; ///< The corners of the outline that are not the box's doing.
};

/// Boundaries without a line, or switched off, are passed over. The time is linear in their number: where thousands
/// cross the box, only the tightest in each of a few thousand directions is kept, which no screen can tell apart.
Region regionIn(const std::vector<Boundary> &boundaries, const Box &box);

/// The constraints whose line crosses the box, switched off or not.
std::vector<Index> linesAcross(const std::vector<Boundary> &boundaries, const Box &box);
/// Up to `most` constraints, in their own order: `wanted`, then those that z violates most or is nearest to.
std::vector<Index> tightestAt(const std::vector<Boundary> &boundaries, const Point &z, std::size_t most,
                              std::optional<Index> wanted = {});

} // namespace qpx
