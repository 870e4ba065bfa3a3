#include "ui/plots/region/interval_plot.h"

#include "core/analysis/geometry/contours.h"
#include "core/analysis/geometry/framing.h"
#include "ui/plots/region/edge_painting.h"
#include "ui/plots/region/region_settings.h"
#include "ui/plots/region/region_words.h"
#include "ui/style/math_text.h"

namespace qpx {

IntervalPlot::IntervalPlot(Workspace &workspace, QWidget *parent)
    : Plot(workspace, QString(RegionSettings::key) + ".interval", parent)
    , m_paths(*this)
    , m_fractions(workspace)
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
    const Problem &problem = *model().problem;
    m_section.emplace(currentRun().recording.model, Plane::ofVariables(problem.variableCount(), 0, 1));
    m_paths.followHistories([this](const Iterate &iterate) { return onGraph(iterate.x(0)); });
    setAxes(variableText(problem, 0), "Q");
    setLegend(runLegend(workspace()));
    setHome(home());
}

Box IntervalPlot::home() const
{
    Box essential;
    essential.include(m_section->objective().anchor);
    if (model().dual)
        essential.include({model().dual->freeMinimum()(0), 0});
    // On the line y = 0 the band is the interval itself.
    std::vector<Boundary> boundaries = m_section->boundaries();
    boundaries.push_back({{{0, 1}, 0}, true});
    const Box frame = frameRegion(boundaries, essential, model().exact.conflict).padded(0.15, 0);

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
    canvas.curve(contour(graph, 0, box), pen);
}

std::optional<Point> IntervalPlot::optimum() const
{
    return model().hasOptimum() ? std::optional(onGraph(model().exact.x(0))) : std::nullopt;
}

void IntervalPlot::paintStatic(Canvas &canvas)
{
    const RegionScene shown = scene();
    paintRegionFill(canvas, *m_section, shown);
    paintEdges(canvas, *m_section, shown);
    paintGraph(canvas, view().box, canvas.pen(theme().contour, 1.5));
    if (shown.region.extent == Extent::Area)
        paintGraph(canvas, boundsOf(shown.region.outline), canvas.pen(theme().muted, 3));
    m_paths.paintAhead(canvas);

    Labels &labels = canvas.labels();
    if (const QString fault = RegionWords::fault(model()); !fault.isEmpty())
        labels.note(fault, theme().bad);
    if (model().dual) {
        const Point free = onGraph(model().dual->freeMinimum()(0));
        markStart(canvas, free);
        if (const std::optional<Point> best = optimum()) {
            markOptimum(canvas, *best);
            const std::optional<ExactPoint> exact = m_fractions.optimum();
            labels.beside("x* = " + (exact ? exactNumberText(exact->x[0]) : numberText(best->x())), *best, theme().ink,
                          QFont::DemiBold);
        }
        labels.beside(RegionWords::freeOptimumName(*model().problem), free, theme().muted);
    }
    labelEdges(canvas, *m_section, shown);
}

void IntervalPlot::paintCursor(Canvas &canvas)
{
    const Iterate *iterate = workspace().iterate();
    if (!iterate)
        return;
    paintWorkedEdge(canvas, *m_section, scene(), workspace());
    m_paths.paintWalked(canvas);
    canvas.labels().paint(canvas.painter());
    markIterate(canvas, onGraph(iterate->x(0)), optimum());
}

Hit IntervalPlot::hitAt(const QPointF &pixel) const
{
    if (!view().area.contains(pixel))
        return {};
    Hit hit{.position = m_paths.positionAt(view(), pixel)};
    const RegionScene shown = scene();
    if (const SceneEdge *edge = shown.edgeNear(pixel, lineReach * theme().scale); edge && !hit.position)
        hit.constraint = edge->constraint;
    hit.readout = RegionWords::readout(*m_section, view(), {view().toPoint(pixel).x(), 0}, hit.constraint);
    return hit;
}

} // namespace qpx
