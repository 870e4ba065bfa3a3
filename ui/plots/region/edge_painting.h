#pragma once

#include "ui/plots/region/region_labels.h"
#include "ui/plots/region/region_scene.h"

namespace qpx {

/// The region's fill, which goes under the contours.
void paintRegionFill(Canvas &canvas, RegionLabels &labels, const Section &section, const RegionScene &scene);
/// The constraints' lines, each shaded on its forbidden side; and a region that is a segment or a point.
void paintEdges(Canvas &canvas, RegionLabels &labels, const Section &section, const RegionScene &scene);
/// The part of paintEdges() that outlines the region.
void paintBorders(Canvas &canvas, const RegionScene &scene);
void labelEdges(Canvas &canvas, RegionLabels &labels, const Section &section, const RegionScene &scene);
/// The constraint that the step at the cursor works on. There is none at the end of a finished run.
void paintWorkedEdge(Canvas &canvas, const Section &section, const RegionScene &scene, const Workspace &workspace);

/// Whether the cursor stands at the end of a finished run.
bool cursorIsAtAnswer(const Workspace &workspace);

} // namespace qpx
