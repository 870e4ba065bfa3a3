#pragma once

#include "ui/plots/base/canvas.h"
#include "ui/plots/region/region_scene.h"

namespace qpx {

/// The region's fill, which goes under the contours.
void paintRegionFill(Canvas &canvas, const Section &section, const RegionScene &scene);
/// The constraints' lines, each shaded on its forbidden side; and a region that is a segment or a point.
void paintEdges(Canvas &canvas, const Section &section, const RegionScene &scene);
/// The part of paintEdges() that outlines the region.
void paintBorders(Canvas &canvas, const RegionScene &scene);
void labelEdges(Canvas &canvas, const Section &section, const RegionScene &scene);
/// The word “feasible”, where there is room for it.
void labelRegion(Canvas &canvas, const Section &section, const RegionScene &scene);
/// The constraint that the step at the cursor works on. There is none at the end of a finished run.
void paintWorkedEdge(Canvas &canvas, const Section &section, const RegionScene &scene, const Workspace &workspace);

} // namespace qpx
