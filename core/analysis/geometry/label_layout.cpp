#include "core/analysis/geometry/label_layout.h"

#include "core/analysis/geometry/clipping.h"

namespace qpx {

LabelLayout::LabelLayout(const Box &room)
    : m_room(room)
{
}

void LabelLayout::avoid(const LineSegment &line, double radius, double cost)
{
    if (const std::optional<LineSegment> part = clipSegment(line, m_room.padded(0.1, 0.1)))
        m_obstacles.push_back({*part, radius, cost});
}

std::optional<LineSegment> LabelLayout::take(const std::vector<Place> &places, double height)
{
    const double radius = height / 2;
    const Box inner = boxAround(m_room.centre(), m_room.width() / 2 - radius, m_room.height() / 2 - radius);
    std::optional<LineSegment> best;
    double least = infinity;
    for (const Place &place : places) {
        double cost = inner.contains(place.spine.from) && inner.contains(place.spine.to) ? place.cost : infinity;
        for (auto obstacle = m_obstacles.rbegin(); obstacle != m_obstacles.rend() && cost < least; ++obstacle) {
            if (distanceBetween(place.spine, obstacle->line) < radius + obstacle->radius)
                cost += obstacle->cost;
        }
        if (cost < least) {
            least = cost;
            best = place.spine;
        }
    }
    if (best)
        m_obstacles.push_back({*best, radius, infinity});
    return best;
}

} // namespace qpx
