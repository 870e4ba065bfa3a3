#include "ui/plots/runs/run_marks.h"

#include "ui/style/math_text.h"

#include <array>

namespace qpx {

Qt::PenStyle runDash(int index)
{
    constexpr std::array dashes{Qt::DashLine, Qt::DashDotLine, Qt::DotLine, Qt::DashDotDotLine};
    return dashes[index % std::ssize(dashes)];
}

QPen runPen(const Canvas &canvas, int index)
{
    return canvas.pen(canvas.theme().run(index), 1.5, runDash(index));
}

std::vector<LegendEntry> otherRunsLegend(const Workspace &workspace)
{
    std::vector<LegendEntry> entries;
    const std::vector<Run> &runs = workspace.runs();
    for (int k = 0; k < std::ssize(runs); ++k) {
        if (&runs[k] != workspace.run())
            entries.push_back({planText(runs[k].plan), workspace.theme().run(k), runDash(k)});
    }
    return entries;
}

std::vector<LegendEntry> runLegend(const Workspace &workspace)
{
    std::vector<LegendEntry> entries = otherRunsLegend(workspace);
    if (!entries.empty())
        entries.insert(entries.begin(), {planText(workspace.run()->plan), workspace.theme().ink});
    return entries;
}

void markStart(Canvas &canvas, const Point &start)
{
    canvas.landmark(start, Marker::Ring, canvas.theme().ink, 6);
}

void markOptimum(Canvas &canvas, const Point &optimum)
{
    canvas.landmark(optimum, Marker::Star, canvas.theme().good, 7.5);
}

bool markIterate(Canvas &canvas, const Point &iterate, const std::optional<Point> &optimum)
{
    if (optimum) {
        markOptimum(canvas, *optimum);
        if (canvas.viewport().box.contains(iterate) && !standApart(canvas.viewport(), iterate, *optimum))
            return false;
    }
    canvas.landmark(iterate, Marker::Dot, canvas.theme().accent, 5);
    return true;
}

bool standApart(const Viewport &view, const Point &a, const Point &b)
{
    constexpr double markerPixels = 2;
    return view.pixelsBetween(a, b) > markerPixels;
}

} // namespace qpx
