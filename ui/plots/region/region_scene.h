#pragma once

#include "core/analysis/geometry/section.h"
#include "ui/plots/base/viewport.h"

namespace qpx {

class Workspace;

/// With more lines than this across the view, only those that matter are drawn, and no more than this of each sort.
inline constexpr std::size_t mostSceneLines = 40;
/// So many of the constraints that decide the answer are drawn and named in any crowd.
inline constexpr std::size_t mostDecidingEdges = 3;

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
};

} // namespace qpx
