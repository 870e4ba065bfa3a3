#pragma once

#include "ui/plots/base/canvas.h"
#include "ui/plots/region/region_scene.h"

namespace qpx {

/// A place at which the hand takes hold of a problem in two variables. Points are in the plot's coordinates.
struct Grip {
    enum class Kind { Edge, Turn, Vertex, FreeMinimum, ContourAxis, NewEdge };

    Kind kind = Kind::Edge;
    Point place{0, 0};
    Index first = -1, second = -1; ///< The constraints that it moves.
    Point pivot{0, 0};             ///< Turn, ContourAxis: what stays in place. NewEdge: a point to keep feasible.
    double height = 0, across = 0; ///< ContourAxis: the contour's level, and its other half-axis.

    /// For the undo history.
    QString title() const;
    /// What dragging it does.
    QString hint() const;
    Qt::CursorShape pointer() const;
};

/// The grips of one kind that are in view. Each edge has one in its middle, though it can be taken anywhere.
std::vector<Grip> gripsOf(Grip::Kind kind, const Section &section, const RegionScene &scene, double scale);

void paintGrip(Canvas &canvas, const Grip &grip, bool hot);

} // namespace qpx
