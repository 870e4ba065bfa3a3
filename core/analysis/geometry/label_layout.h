#pragma once

#include "core/analysis/geometry/box.h"

#include <optional>

namespace qpx {

/// Finds places for labels at any slant, so that none touches another and few cross a line. Lengths are in pixels.
class LabelLayout
{
public:
    /// A place for a label: its middle line, from the first letter to the last.
    struct Place {
        LineSegment spine;
        double cost = 0; ///< Of choosing it even when it is clear.
    };

    explicit LabelLayout(const Box &room);

    /// Makes labels pay for coming within a radius of a line or a point. At an infinite cost they never do.
    void avoid(const LineSegment &line, double radius, double cost);
    /// Takes the cheapest of the places, the earliest among equals, and keeps later labels off it.
    /// Absent if each is blocked or leaves the room.
    std::optional<LineSegment> take(const std::vector<Place> &places, double height);

private:
    struct Obstacle {
        LineSegment line;
        Box bounds; ///< With the radius.
        double radius = 0;
        double cost = 0;
    };

    void add(const LineSegment &line, double radius, double cost);

    Box m_room;
    std::vector<Obstacle> m_obstacles;
};

} // namespace qpx
