#pragma once

#include "ui/plots/base/canvas.h"
#include "ui/plots/base/plot_heading.h"
#include "ui/workspace/workspace.h"

namespace qpx {

// How every plot marks runs and their points.

/// The dash of a run that is not the current one.
Qt::PenStyle runDash(int index);
QPen runPen(const Canvas &canvas, int index);
/// An entry for each run but the current one.
std::vector<LegendEntry> otherRunsLegend(const Workspace &workspace);
/// An entry for each run, the current one first; or none if there is only one.
std::vector<LegendEntry> runLegend(const Workspace &workspace);

void markStart(Canvas &canvas, const Point &start);
void markOptimum(Canvas &canvas, const Point &optimum);
/// For the cursor's layer: the optimum again, above the path, and the iterate unless it would hide that.
/// Tells whether it marked the iterate.
bool markIterate(Canvas &canvas, const Point &iterate, const std::optional<Point> &optimum);
/// Whether the eye tells two markers apart.
bool standApart(const Viewport &view, const Point &a, const Point &b);

} // namespace qpx
