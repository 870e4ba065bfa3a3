#include "core/analysis/geometry/clipping.h"

#include <algorithm>
#include <array>

namespace qpx {
namespace {

/// Lines that differ in direction by less than this many radians meet nowhere that rounding could tell.
constexpr double parallelSine = 1e-14;

/// Where the slack falls to 0 between two points. Measured from the nearer one, which keeps the most digits.
Point zeroBetween(const Point &a, double slackA, const Point &b, double slackB)
{
    if (std::abs(slackA) <= std::abs(slackB))
        return a + slackA / (slackA - slackB) * (b - a);
    return b + slackB / (slackB - slackA) * (a - b);
}

std::array<HalfPlane, 4> sidesOf(const Box &box)
{
    return {{{{-1, 0}, -box.low.x()}, {{1, 0}, box.high.x()}, {{0, -1}, -box.low.y()}, {{0, 1}, box.high.y()}}};
}

} // namespace

Point HalfPlane::foot(const Point &z) const
{
    const double size = length(normal);
    return z + slack(z) / size * (1 / size * normal);
}

std::optional<Point> crossing(const HalfPlane &first, const HalfPlane &second)
{
    const double determinant = cross(first.normal, second.normal);
    if (std::abs(determinant) <= parallelSine * length(first.normal) * length(second.normal))
        return std::nullopt;
    return Point{(first.offset * second.normal.y() - second.offset * first.normal.y()) / determinant,
                 (second.offset * first.normal.x() - first.offset * second.normal.x()) / determinant};
}

Polyline clipPolygon(const Polyline &polygon, const HalfPlane &half, double tolerance)
{
    Polyline kept;
    kept.reserve(polygon.size() + 1);
    for (std::size_t k = 0; k < polygon.size(); ++k) {
        const Point &a = polygon[k];
        const Point &b = polygon[k + 1 < polygon.size() ? k + 1 : 0];
        const double slackA = half.slack(a);
        const double slackB = half.slack(b);
        if (slackA >= -tolerance)
            kept.push_back(a);
        if (std::min(slackA, slackB) < -tolerance && std::max(slackA, slackB) > tolerance)
            kept.push_back(zeroBetween(a, slackA, b, slackB));
    }
    return kept;
}

Polyline clipPolygon(Polyline polygon, const Box &box)
{
    for (const HalfPlane &side : sidesOf(box))
        polygon = clipPolygon(polygon, side);
    return polygon;
}

std::optional<LineSegment> clipSegment(const LineSegment &segment, const Box &box)
{
    if (!segment.from.allFinite() || !segment.to.allFinite())
        return std::nullopt;
    LineSegment kept = segment;
    for (const HalfPlane &side : sidesOf(box)) {
        const double slackFrom = side.slack(kept.from);
        const double slackTo = side.slack(kept.to);
        if (slackFrom < 0 && slackTo < 0)
            return std::nullopt;
        if (slackFrom < 0 || slackTo < 0)
            (slackFrom < 0 ? kept.from : kept.to) = zeroBetween(kept.from, slackFrom, kept.to, slackTo);
    }
    return kept;
}

std::vector<Polyline> clipPolyline(const Polyline &line, const Box &box)
{
    std::vector<Polyline> pieces;
    bool continues = false;
    for (std::size_t k = 1; k < line.size(); ++k) {
        if (continues && box.contains(line[k])) {
            pieces.back().push_back(line[k]);
            continue;
        }
        const std::optional<LineSegment> part = clipSegment({line[k - 1], line[k]}, box);
        if (part && continues)
            pieces.back().push_back(part->to);
        else if (part)
            pieces.push_back({part->from, part->to});
        continues = part && box.contains(line[k]);
    }
    return pieces;
}

std::optional<LineSegment> clipBoundary(const HalfPlane &half, const Box &box)
{
    if (!half.hasLine())
        return std::nullopt;
    // In units of the box the line is well scaled, however narrow the box is.
    const Point centre = box.centre();
    const HalfPlane local{{half.normal.x() * box.width(), half.normal.y() * box.height()}, half.slack(centre)};
    const Point middle = local.foot({0, 0});
    const Point along = 1 / length(local.normal) * perpendicular(local.normal);
    const std::optional<LineSegment> part = clipSegment({middle - along, middle + along}, boxAround({0, 0}, 0.5, 0.5));
    if (!part)
        return std::nullopt;
    const auto restored = [&](const Point &z) -> Point {
        return centre + Point{z.x() * box.width(), z.y() * box.height()};
    };
    return LineSegment{restored(part->from), restored(part->to)};
}

double distance(const Point &z, const LineSegment &segment)
{
    const Point along = segment.along();
    const double square = dot(along, along);
    const double fraction = square > 0 ? std::clamp(dot(z - segment.from, along) / square, 0.0, 1.0) : 0;
    return (z - segment.at(fraction)).norm();
}

double distanceBetween(const LineSegment &first, const LineSegment &second)
{
    const auto straddles = [](const LineSegment &a, const LineSegment &b) {
        return cross(b.along(), a.from - b.from) * cross(b.along(), a.to - b.from) < 0;
    };
    if (straddles(first, second) && straddles(second, first))
        return 0;
    return std::min({distance(first.from, second), distance(first.to, second), distance(second.from, first),
                     distance(second.to, first)});
}

} // namespace qpx
