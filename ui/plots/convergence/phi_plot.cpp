#include "ui/plots/convergence/phi_plot.h"

#include "ui/style/math_text.h"

namespace qpx {

PhiPlot::PhiPlot(Workspace &workspace, QWidget *parent)
    : TimePlot(workspace, "convergence.phi", parent)
    , m_fractions(workspace)
{
    setAccessibleName(tr("The dual function by step"));
    connect(&workspace, &Workspace::fractionsChanged, this, &Plot::redraw);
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
        values.include(m_curves.back().bounds().low);
        values.include(m_curves.back().bounds().high);
    }
    m_minimum.reset();
    if (workspace().run()->recording.model->hasOptimum()) {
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
            paintCurve(canvas, m_curves[k], canvas.pen(theme().run(k), 1.5, runDash(k)));
    }
    paintCurve(canvas, m_curves[current], canvas.pen(theme().ink, 1.8));
}

void PhiPlot::paintCursor(Canvas &canvas)
{
    paintCursorLine(canvas);
    const Sample &sample = workspace().iterate()->sample;
    const Point here(coordinateOf(sample), sample.phi);
    canvas.marker(here, Marker::Dot, theme().accent, 4);
    canvas.keepClear(here);
    if (!m_minimum)
        return;
    const std::optional<ExactPoint> exact = m_fractions.optimum();
    const QPointF end(view().area.right() - 16 * theme().scale, view().pixelY(*m_minimum));
    canvas.label("φ* = " + (exact ? exactNumberText(exact->phi) : numberText(*m_minimum)), std::array{end},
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
