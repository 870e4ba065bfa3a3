#include "ui/plots/convergence/phi_plot.h"

#include "ui/style/math_text.h"

namespace qpx {

PhiPlot::PhiPlot(Workspace &workspace, QWidget *parent)
    : TimePlot(workspace, "convergence.phi", parent)
    , m_fractions(workspace)
{
    setAccessibleName(tr("The dual function by step"));
}

void PhiPlot::rebuild()
{
    if (!requireDual())
        return;
    m_curves.clear();
    Box values;
    for (const Run &run : workspace().runs()) {
        const History &points = &run == workspace().run() ? history() : run.recording.history;
        m_curves.push_back(curve(points, [](const Iterate &iterate) { return iterate.sample.phi; }));
        values.merge(m_curves.back().bounds());
    }
    m_minimum.reset();
    if (model().hasOptimum()) {
        const Sample &last = history().back()->sample;
        m_minimum = last.phi - last.gap;
        values.include({0, *m_minimum});
    }
    setAxes({}, "φ(u)");
    values = values.padded(0, 0.06);
    frameRuns(values.low.y(), values.high.y());
}

void PhiPlot::paintStatic(Canvas &canvas)
{
    const int current = workspace().runner().currentIndex();
    if (m_minimum)
        canvas.horizontalLine(*m_minimum, canvas.pen(theme().good, 1, Qt::DashLine));
    for (int k = 0; k < std::ssize(m_curves); ++k) {
        if (k != current)
            paintCurve(canvas, m_curves[k], runPen(canvas, k));
    }
    paintCurve(canvas, m_curves[current], canvas.pen(theme().ink, 1.8));
    for (const Path &each : m_curves)
        canvas.labels().avoidPath(lineThrough(each.points()));
}

void PhiPlot::paintCursor(Canvas &canvas)
{
    paintCursorLine(canvas);
    const Sample &sample = workspace().iterate()->sample;
    const Point here(coordinateOf(sample), sample.phi);
    canvas.landmark(here, Marker::Dot, theme().accent, 4);
    if (!m_minimum)
        return;
    const std::optional<ExactPoint> exact = m_fractions.optimum();
    const QPointF end(view().area.right() - 16 * theme().scale, view().pixelY(*m_minimum));
    canvas.labels().avoidLine({{view().box.low.x(), *m_minimum}, {view().box.high.x(), *m_minimum}});
    canvas.labels().beside("φ* = " + (exact ? exactNumberText(exact->phi) : numberText(*m_minimum)), std::array{end},
                           theme().good);
}

Hit PhiPlot::hitAt(const QPointF &pixel) const
{
    if (!view().area.contains(pixel))
        return {};
    const Sample &sample = iterateNear(pixel).sample;
    return {.position = positionAt(pixel), .readout = momentText(sample) + ": φ = " + numberText(sample.phi, 7)};
}

} // namespace qpx
