#include "core/analysis/geometry/label_layout.h"

#include "core/analysis/geometry/clipping.h"

namespace qpx {
namespace {

Box capsuleBounds(const LineSegment &line, double radius)
{
    return boxAround(line.at(0.5), std::abs(line.along().x()) / 2 + radius, std::abs(line.along().y()) / 2 + radius);
}

} // namespace

LabelLayout::LabelLayout(const Box &room)
    : m_room(room)
{
}

void LabelLayout::add(const LineSegment &line, double radius, double cost)
{
    m_obstacles.push_back({line, capsuleBounds(line, radius), radius, cost});
}

void LabelLayout::avoid(const LineSegment &line, double radius, double cost)
{
    if (const std::optional<LineSegment> part = clipSegment(line, m_room.padded(0.1, 0.1)))
        add(*part, radius, cost);
}

std::optional<LineSegment> LabelLayout::take(const std::vector<Place> &places, double height)
{
    const double radius = height / 2;
    const Box inner = boxAround(m_room.centre(), m_room.width() / 2 - radius, m_room.height() / 2 - radius);
    std::optional<LineSegment> best;
    double least = infinity;
    for (const Place &place : places) {
        if (place.cost >= least)
            continue;
        const Box bounds = capsuleBounds(place.spine, radius);
        double cost = inner.contains(place.spine.from) && inner.contains(place.spine.to) ? place.cost : infinity;
        for (auto obstacle = m_obstacles.rbegin(); obstacle != m_obstacles.rend() && cost < least; ++obstacle) {
            if (bounds.meets(obstacle->bounds)
                && distanceBetween(place.spine, obstacle->line) < radius + obstacle->radius)
                cost += obstacle->cost;
        }
        if (cost < least) {
            least = cost;
            best = place.spine;
        }
    }
    if (best)
        add(*best, radius, infinity);
    return best;
}

} // namespace qpx
