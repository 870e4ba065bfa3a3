#include "core/analysis/geometry/framing.h"

#include <algorithm>

namespace qpx {
namespace {

/// A region is shown whole if it reaches no farther than this many lengths of the path.
constexpr double wholeRegionReach = 12;
/// Of a larger region, the corners within this many lengths of the path are shown.
constexpr double nearCornerReach = 2.5;
/// A path shorter than this, relative to its coordinates, is a point with rounding.
constexpr double standstillShare = 1e-9;
/// Only so many constraints of a conflict are crossed with one another.
constexpr std::size_t mostCrossed = 8;

/// The median distance to the lines that do not pass through the point: the scale of the region around it.
double typicalDistance(const std::vector<Boundary> &boundaries, const Point &z)
{
    std::vector<double> distances;
    for (const Boundary &boundary : boundaries) {
        const double gap =
            boundary.half.hasLine() ? std::abs(boundary.half.slack(z)) / length(boundary.half.normal) : 0;
        if (gap > standstillShare * length(z) && std::isfinite(gap))
            distances.push_back(gap);
    }
    if (distances.empty())
        return std::max(1.0, length(z));
    const auto middle = distances.begin() + (std::ssize(distances) - 1) / 2;
    std::nth_element(distances.begin(), middle, distances.end());
    return *middle;
}

void includeConflict(Box &box, const std::vector<Boundary> &boundaries, const std::vector<Index> &conflict)
{
    const Point centre = box.centre();
    std::vector<HalfPlane> halves;
    for (const Index i : conflict) {
        if (boundaries[i].half.hasLine() && halves.size() < mostCrossed) {
            halves.push_back(boundaries[i].half);
            box.include(halves.back().foot(centre));
        }
    }
    const double reach = wholeRegionReach * std::max(box.width(), box.height());
    for (std::size_t k = 0; k < halves.size(); ++k) {
        for (std::size_t l = 0; l < k; ++l) {
            if (const auto corner = crossing(halves[k], halves[l]); corner && length(*corner - centre) <= reach)
                box.include(*corner);
        }
    }
}

} // namespace

Box frameRegion(const std::vector<Boundary> &boundaries, Box essential, const std::vector<Index> &conflict)
{
    if (essential.isEmpty())
        essential.include({0, 0});
    includeConflict(essential, boundaries, conflict);
    const Point centre = essential.centre();
    double size = std::max(essential.width(), essential.height());
    if (size <= standstillShare * length(centre))
        size = typicalDistance(boundaries, centre);

    Box frame = essential;
    const Region far = regionIn(boundaries, boxAround(centre, wholeRegionReach * size, wholeRegionReach * size));
    const bool bounded = far.vertices.size() == far.outline.size();
    for (const Region::Vertex &vertex : far.vertices) {
        if (bounded || length(vertex.place - centre) <= nearCornerReach * size)
            frame.include(vertex.place);
    }
    if (!bounded) {
        // Some of the open side, so that it reads as a region and not as a corner.
        frame.merge(boundsOf(regionIn(boundaries, boxAround(centre, size, size)).outline));
    }
    const double least = std::max({frame.width(), frame.height(), size}) / 8;
    return boxAround(frame.centre(), std::max(frame.width() / 2, least), std::max(frame.height() / 2, least));
}

Box closeInOnRegion(const std::vector<Boundary> &boundaries, const Box &frame, double ratio)
{
    const Region region = regionIn(boundaries, frame.padded(1, 1));
    if (region.extent < Extent::Segment || region.vertices.size() < region.outline.size())
        return frame;
    const Box own = boundsOf(region.outline);
    const double size = std::max(own.width(), own.height());
    if (ratio * size > std::max(frame.width(), frame.height()))
        return frame;
    // With room for the path to be seen arriving.
    return boxAround(own.centre(), own.width() / 2 + size / 3, own.height() / 2 + size / 3);
}

} // namespace qpx
