#include "ui/plots/region/interval_plot.h"

#include "core/analysis/geometry/contours.h"
#include "core/analysis/geometry/framing.h"
#include "ui/plots/region/edge_painting.h"
#include "ui/plots/region/region_settings.h"
#include "ui/plots/region/region_words.h"
#include "ui/plots/runs/run_paths.h"
#include "ui/style/math_text.h"

namespace qpx {

IntervalPlot::IntervalPlot(Workspace &workspace, QWidget *parent)
    : Plot(workspace, QString(RegionSettings::key) + ".interval", parent)
{
    setAccessibleName(tr("Objective over the feasible interval"));
}

Point IntervalPlot::onGraph(double x) const
{
    return {x, m_section->objectiveAtAnchor() + m_section->objective()({x, 0})};
}

RegionScene IntervalPlot::scene() const
{
    return RegionScene::compose(*m_section, regionIn(m_section->boundaries(), view().box), view(), workspace());
}

void IntervalPlot::rebuild()
{
    const std::shared_ptr<const Model> &model = workspace().run()->recording.model;
    m_section.emplace(model, Plane::ofVariables(model->problem->variableCount(), 0, 1));
    setAxes(variableText(*model->problem, 0), "Q");
    setLegend(runLegend(workspace()));
    setHome(home());
}

Box IntervalPlot::home() const
{
    const Model &model = m_section->model();
    Box essential;
    essential.include(m_section->objective().anchor);
    if (model.dual)
        essential.include({model.dual->freeMinimum()(0), 0});
    // On the line y = 0 the band is the interval itself.
    std::vector<Boundary> boundaries = m_section->boundaries();
    boundaries.push_back({{{0, 1}, 0}, true});
    const Box frame = frameRegion(boundaries, essential, model.exact.conflict).padded(0.15, 0);

    Box box;
    for (const double x : {frame.low.x(), frame.high.x(), essential.low.x(), essential.high.x()})
        box.include(onGraph(x));
    return box.padded(0, 0.14);
}

void IntervalPlot::paintGraph(Canvas &canvas, const Box &box, const QPen &pen) const
{
    // The graph is the contour Q(x) − y = 0.
    Quadratic graph = m_section->objective();
    graph.anchor.y() = m_section->objectiveAtAnchor();
    graph.gradient.y() = -1;
    for (const Polyline &piece : contour(graph, 0, box))
        canvas.polyline(piece, pen);
}

void IntervalPlot::paintRun(Canvas &canvas, const History &history, std::int64_t last, const QPen &pen) const
{
    Polyline points;
    for (const auto &iterate : history) {
        const Point point = onGraph(iterate->x(0));
        if (iterate->sample.position <= last && (points.empty() || point != points.back()))
            points.push_back(point);
    }
    canvas.polyline(points, pen);
    constexpr std::size_t mostDots = 40;
    for (std::size_t k = 0; k < std::min(points.size(), mostDots); ++k)
        canvas.marker(points[k], Marker::Dot, pen.color(), 2.5);
}

void IntervalPlot::paintStatic(Canvas &canvas)
{
    const Model &model = m_section->model();
    const RegionScene shown = scene();
    RegionLabels labels(canvas);
    paintRegionFill(canvas, labels, *m_section, shown);
    paintEdges(canvas, labels, *m_section, shown);
    paintGraph(canvas, view().box, canvas.pen(theme().contour, 1.5));
    if (shown.region.extent == Extent::Area) {
        Box feasible;
        for (const Point &corner : shown.region.outline)
            feasible.include(corner);
        paintGraph(canvas, feasible, canvas.pen(theme().muted, 3));
    }
    for (int k = 0; k < std::ssize(workspace().runs()); ++k) {
        const Run &run = workspace().runs()[k];
        const QPen pen = &run == workspace().run() ? canvas.pen(faded(theme(), theme().ink, 0.3))
                                                   : canvas.pen(theme().run(k), 1.5, runDash(k));
        paintRun(canvas, run.recording.history, run.recording.result.counters.steps, pen);
    }

    if (const QString fault = RegionWords::fault(model); !fault.isEmpty())
        labels.note(fault, theme().bad);
    if (model.dual) {
        const Point free = onGraph(model.dual->freeMinimum()(0));
        canvas.marker(free, Marker::Ring, theme().ink, 6);
        labels.avoidMarker(free);
        if (model.hasOptimum()) {
            const Point optimum = onGraph(model.exact.x(0));
            canvas.marker(optimum, Marker::Star, theme().good, 8);
            labels.avoidMarker(optimum);
            labels.avoidLine({free, optimum});
            labels.beside("x* = " + numberText(optimum.x()), optimum, theme().ink, true);
        }
        labels.beside(RegionWords::freeOptimumName(*model.problem), free, theme().muted);
    }
    labelEdges(canvas, labels, *m_section, shown);
    paintLabels(canvas, labels.placed());
}

void IntervalPlot::paintCursor(Canvas &canvas)
{
    const Iterate *iterate = workspace().iterate();
    if (!iterate)
        return;
    paintWorkedEdge(canvas, *m_section, scene(), workspace());
    paintRun(canvas, workspace().run()->recording.history, workspace().cursor(), canvas.pen(theme().ink, 1.7));
    const Model &model = m_section->model();
    const Point here = onGraph(iterate->x(0));
    const bool arrived =
        model.hasOptimum() && QLineF(view().toPixel(here), view().toPixel(onGraph(model.exact.x(0)))).length() < 1;
    canvas.marker(here, arrived ? Marker::Star : Marker::Dot, arrived ? theme().good : theme().accent, arrived ? 8 : 5);
}

Hit IntervalPlot::hitAt(const QPointF &pixel) const
{
    if (!view().area.contains(pixel))
        return {};
    Hit hit;
    double reach = 8 * theme().scale;
    for (const auto &iterate : workspace().run()->recording.history) {
        if (const double gap = QLineF(view().toPixel(onGraph(iterate->x(0))), pixel).length(); gap < reach) {
            reach = gap - 0.5;
            hit.position = iterate->sample.position;
        }
    }
    const RegionScene shown = scene();
    if (const SceneEdge *edge = shown.edgeNear(pixel, edgeReach * theme().scale); edge && !hit.position)
        hit.constraint = edge->constraint;
    hit.readout = RegionWords::readout(*m_section, view(), {view().toPoint(pixel).x(), 0}, hit.constraint);
    return hit;
}

} // namespace qpx
