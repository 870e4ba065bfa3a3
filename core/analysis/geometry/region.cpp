#include "core/analysis/geometry/region.h"

#include <algorithm>

namespace qpx {
namespace {

// All work is done with the box scaled to [−1, 1]², and lengths below are in those units.

/// A corner this close to a line is on it. It keeps a region that is a segment or a point from vanishing.
constexpr double onLineDistance = 1e-9;
/// The rounding of a slack, relative to its terms. It takes over from the above in a deep zoom.
constexpr double slackRounding = 8 * std::numeric_limits<double>::epsilon();
/// A region no wider than this has no area that could be seen.
constexpr double invisibleWidth = 1e-7;
constexpr std::size_t directionBins = 2048;

struct UnitCut {
    HalfPlane half; ///< Its normal has length 1.
    double tolerance = 0;
    Index constraint = -1;
};

/// Grows from 0 to 1 as a unit vector goes once round, and is cheaper than the angle.
double turnFraction(const Point &direction)
{
    const double quarter = direction.x() / (std::abs(direction.x()) + std::abs(direction.y()));
    return direction.y() >= 0 ? (1 - quarter) / 4 : (3 + quarter) / 4;
}

std::vector<UnitCut> tightestByDirection(const std::vector<UnitCut> &cuts)
{
    std::vector<UnitCut> bins(directionBins);
    for (const UnitCut &cut : cuts) {
        UnitCut &bin = bins[std::size_t(turnFraction(cut.half.normal) * directionBins) % directionBins];
        if (bin.constraint < 0 || cut.half.offset < bin.half.offset)
            bin = cut;
    }
    std::erase_if(bins, [](const UnitCut &bin) { return bin.constraint < 0; });
    return bins;
}

/// The half-planes that cut the box; absent if one of them leaves nothing of it.
std::optional<std::vector<UnitCut>> cutsThrough(const std::vector<Boundary> &boundaries, const Box &box)
{
    const Point centre = box.centre();
    const double halfWidth = box.width() / 2;
    const double halfHeight = box.height() / 2;
    std::vector<UnitCut> cuts;
    for (Index i = 0; i < std::ssize(boundaries); ++i) {
        const auto &[half, isEquality, enabled] = boundaries[i];
        if (!enabled || !half.hasLine())
            continue;
        const double nx = half.normal.x() * halfWidth;
        const double ny = half.normal.y() * halfHeight;
        const double reach = std::abs(nx) + std::abs(ny);
        const double slack = half.slack(centre);
        if (slack < -reach || (isEquality && slack > reach))
            return std::nullopt;
        if (slack > reach || !std::isnormal(reach))
            continue;
        const double size = reach * std::sqrt(nx / reach * (nx / reach) + ny / reach * (ny / reach));
        const double terms = std::abs(half.normal.x() * centre.x()) + std::abs(half.normal.y() * centre.y());
        const UnitCut cut{{{nx / size, ny / size}, slack / size}, onLineDistance + slackRounding * terms / size, i};
        cuts.push_back(cut);
        if (isEquality)
            cuts.push_back({cut.half.opposite(), cut.tolerance, i});
    }
    return cuts.size() > directionBins ? tightestByDirection(cuts) : cuts;
}

const Point &farthestFrom(const Polyline &points, const Point &from)
{
    return *std::ranges::max_element(points, {}, [&](const Point &z) { return dot(z - from, z - from); });
}

/// Tells what the outline is, and reduces a flat one to its ends.
Extent classifyOutline(Polyline &outline)
{
    if (outline.empty())
        return Extent::Nothing;
    const Point end = farthestFrom(outline, outline.front());
    const LineSegment span{end, farthestFrom(outline, end)};
    if (length(span.along()) <= invisibleWidth) {
        outline = {end};
        return Extent::OnePoint;
    }
    const double flat = invisibleWidth * length(span.along());
    if (std::ranges::any_of(outline, [&](const Point &z) { return std::abs(cross(span.along(), z - end)) > flat; }))
        return Extent::Area;
    outline = {span.from, span.to};
    return Extent::Segment;
}

void findEdgesAndVertices(Region &region, const std::vector<UnitCut> &cuts)
{
    std::vector<std::vector<const UnitCut *>> meeting(region.outline.size());
    for (const UnitCut &cut : cuts) {
        Polyline touched;
        for (std::size_t k = 0; k < region.outline.size(); ++k) {
            if (std::abs(cut.half.slack(region.outline[k])) <= 2 * cut.tolerance) {
                touched.push_back(region.outline[k]);
                meeting[k].push_back(&cut);
            }
        }
        if (touched.size() >= 2 && (region.edges.empty() || region.edges.back().constraint != cut.constraint)) {
            const Point end = farthestFrom(touched, touched.front());
            region.edges.push_back({cut.constraint, {end, farthestFrom(touched, end)}});
        }
    }
    const auto hasEdge = [&](const UnitCut *cut) {
        return std::ranges::find(region.edges, cut->constraint, &Region::Edge::constraint) != region.edges.end();
    };
    for (std::size_t k = 0; k < meeting.size(); ++k) {
        // Of many constraints through one corner, those that form it come first.
        std::vector<const UnitCut *> &there = meeting[k];
        if (there.size() > 2)
            std::stable_partition(there.begin(), there.end(), hasEdge);
        const auto other = std::ranges::find_if(
            there, [&](const UnitCut *cut) { return crossing(there[0]->half, cut->half).has_value(); });
        if (other != there.end())
            region.vertices.push_back({region.outline[k], there[0]->constraint, (*other)->constraint});
    }
}

} // namespace

Region regionIn(const std::vector<Boundary> &boundaries, const Box &box)
{
    const std::optional<std::vector<UnitCut>> cuts = cutsThrough(boundaries, box);
    if (!cuts)
        return {};
    Region region;
    region.outline = cornersOf(boxAround({0, 0}, 1, 1));
    for (const UnitCut &cut : *cuts) {
        if (std::ranges::any_of(region.outline, [&](const Point &z) { return cut.half.slack(z) < -cut.tolerance; }))
            region.outline = clipPolygon(region.outline, cut.half, cut.tolerance);
    }
    region.extent = classifyOutline(region.outline);
    findEdgesAndVertices(region, *cuts);

    const auto restore = [&](Point &z) { z = box.centre() + Point(z.x() * box.width() / 2, z.y() * box.height() / 2); };
    std::ranges::for_each(region.outline, restore);
    for (Region::Edge &edge : region.edges) {
        restore(edge.segment.from);
        restore(edge.segment.to);
    }
    for (Region::Vertex &vertex : region.vertices)
        restore(vertex.place);
    return region;
}

std::vector<Index> linesAcross(const std::vector<Boundary> &boundaries, const Box &box)
{
    const Point centre = box.centre();
    const double halfWidth = box.width() / 2;
    const double halfHeight = box.height() / 2;
    std::vector<Index> across;
    for (Index i = 0; i < std::ssize(boundaries); ++i) {
        const HalfPlane &half = boundaries[i].half;
        const double reach = std::abs(half.normal.x()) * halfWidth + std::abs(half.normal.y()) * halfHeight;
        if (std::abs(half.slack(centre)) < reach)
            across.push_back(i);
    }
    return across;
}

std::vector<Index> tightestAt(const std::vector<Boundary> &boundaries, const Point &z, std::size_t most,
                              std::optional<Index> wanted)
{
    std::vector<std::pair<double, Index>> gaps;
    for (Index i = 0; i < std::ssize(boundaries); ++i) {
        const auto &[half, isEquality, enabled] = boundaries[i];
        if (!enabled || (!half.hasLine() && boundaries.size() > most))
            continue;
        const double gap = half.hasLine() ? half.slack(z) / half.normal.norm() : infinity;
        gaps.emplace_back(i == wanted ? -infinity : isEquality ? -std::abs(gap) : gap, i);
    }
    const auto end = gaps.begin() + std::min(gaps.size(), most);
    std::partial_sort(gaps.begin(), end, gaps.end());
    std::vector<Index> tightest;
    for (auto gap = gaps.begin(); gap != end; ++gap)
        tightest.push_back(gap->second);
    std::ranges::sort(tightest);
    return tightest;
}

} // namespace qpx
