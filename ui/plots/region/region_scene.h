#pragma once

#include "core/analysis/geometry/section.h"
#include "ui/plots/base/canvas.h"

namespace qpx {

class Workspace;

/// The most contours of Q in a view.
inline constexpr int drawnContourCount = 14;
/// With more lines than this across the view, only those that matter are drawn, and no more than this of each sort.
inline constexpr std::size_t mostSceneLines = 40;
/// So many of the constraints that decide the answer are drawn and named in any crowd.
inline constexpr std::size_t mostDecidingEdges = 3;
/// How near the pointer must come to an edge, in pixels at the usual scale.
inline constexpr double edgeReach = 5;

/// A constraint that is drawn.
struct SceneEdge {
    Index constraint = 0;
    LineSegment line;                  ///< All of it that is drawn, with the allowed side on its left.
    std::optional<LineSegment> border; ///< Where it bounds the region.
    bool lit = false;
    bool inConflict = false;
};

/// The constraints of a section as they appear in one view. Painting and pointing both go by it.
struct RegionScene {
    Viewport view;
    Region region;
    std::vector<SceneEdge> edges; ///< Those that matter most come first.
    Index crossingCount = 0;      ///< Of all the constraints whose line crosses the view.

    /// `region` is the section's within the view.
    static RegionScene compose(const Section &section, Region region, const Viewport &view, const Workspace &workspace);

    const SceneEdge *edgeOf(Index constraint) const;
    /// The nearest within reach of a pixel. One that is lit wins over others through the same spot.
    const SceneEdge *edgeNear(const QPointF &pixel, double reach) const;
    /// The middle of the region, or else of the view.
    Point middle() const;

    // For geometry on the screen.
    Point onScreen(const Point &z) const { return {view.pixelX(z.x()), view.pixelY(z.y())}; }
    LineSegment onScreen(const LineSegment &line) const { return {onScreen(line.from), onScreen(line.to)}; }
    Point fromScreen(const Point &pixel) const { return view.toPoint({pixel.x(), pixel.y()}); }
};

} // namespace qpx
