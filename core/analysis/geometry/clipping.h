#pragma once

#include "core/analysis/geometry/box.h"

#include <optional>

namespace qpx {

/// The points z with normal · z ≤ offset.
struct HalfPlane {
    Point normal{0, 0};
    double offset = 0;

    double slack(const Point &z) const { return offset - dot(normal, z); }
    HalfPlane opposite() const { return {-normal, -offset}; }
    bool hasLine() const { return normal != Point(0, 0) && std::isfinite(offset); }
    /// The point of the boundary line nearest to z. There must be a line.
    Point foot(const Point &z) const;
};

/// Where two boundary lines meet; absent if they are parallel.
std::optional<Point> crossing(const HalfPlane &first, const HalfPlane &second);

/// What a half-plane leaves of a convex polygon, which may be a segment or a point. Corners whose slack is within
/// `tolerance` of 0 count as on the line.
Polyline clipPolygon(const Polyline &polygon, const HalfPlane &half, double tolerance = 0);
Polyline clipPolygon(Polyline polygon, const Box &box);
/// An end that lies inside the box is kept bit for bit. A segment with an end that is not finite is dropped.
std::optional<LineSegment> clipSegment(const LineSegment &segment, const Box &box);
/// The pieces that lie inside the box.
std::vector<Polyline> clipPolyline(const Polyline &line, const Box &box);
/// The part of the boundary line inside the box. It runs with the half-plane on its left.
std::optional<LineSegment> clipBoundary(const HalfPlane &half, const Box &box);

double distance(const Point &z, const LineSegment &segment);
/// 0 where they cross.
double distanceBetween(const LineSegment &first, const LineSegment &second);

} // namespace qpx
