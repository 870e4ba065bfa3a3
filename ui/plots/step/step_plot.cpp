#include "ui/plots/step/step_plot.h"

#include "ui/style/math_text.h"

#include <cmath>

namespace qpx {

StepPlot::StepPlot(Workspace &workspace, QWidget *parent)
    : Plot(workspace, {}, parent)
{
    setAccessibleName(tr("The dual function along this step"));
    followGestures();
    connect(&workspace, &Workspace::cursorMoved, this, &Plot::invalidate);
    connect(&workspace, &Workspace::cursorMoved, this, &Plot::refit);
}

void StepPlot::rebuild()
{
    if (!requireDual())
        return;
    const std::optional<Step> step = workspace().step();
    if (!step) {
        setMessage(workspace().lastPosition() > 0 ? tr("Step forward to see φ along the first move.")
                                                  : tr("No step has been made."));
        return;
    }
    m_step = *step;
    m_profile = stepProfile(currentRun().recording, workspace().cursor());

    const Box frame = m_profile.frame();
    constexpr double smallestPlainMove = 2e-3; // Relative. Below it, ticks would need five digits and more.
    m_origin = frame.width() < smallestPlainMove * std::abs(m_profile.from) ? m_profile.from : 0;
    QString title = tr("Fraction of the step in u");
    if (m_profile.coordinate) {
        title = multiplierText(*m_profile.coordinate);
        if (m_origin != 0)
            title = tr("Change in %1 from %2")
                        .arg(title, numberText(m_origin, digitsTellingApart(m_step.before, m_step.after)));
    }
    setAxes(title, tr("Change in φ"));
    setHome({{frame.low.x() - m_origin, frame.low.y()}, {frame.high.x() - m_origin, frame.high.y()}});
}

QColor StepPlot::lineColor() const
{
    return m_step.coordinate >= 0 ? theme().constraint(m_step.coordinate) : theme().ink;
}

void StepPlot::paintParabola(Canvas &canvas) const
{
    constexpr int segments = 128;
    const auto arc = [this](double first, double last) {
        std::vector<Point> points;
        for (int k = 0; k <= segments && first < last; ++k)
            points.push_back(pointAt(first + (last - first) * k / segments));
        return points;
    };
    const double left = view().box.low.x() + m_origin;
    const double right = view().box.high.x() + m_origin;
    const double lowest = std::clamp(m_profile.lowest, left, right);
    const double highest = std::clamp(m_profile.highest, left, right);

    const QColor barred = withAlpha(theme().muted, 0.13);
    canvas.fillBox({{-infinity, -infinity}, {lowest - m_origin, infinity}}, barred);
    canvas.fillBox({{highest - m_origin, -infinity}, {infinity, infinity}}, barred);
    canvas.horizontalLine(0, canvas.pen(theme().contour));
    canvas.labels().avoidLine({{view().box.low.x(), 0}, {view().box.high.x(), 0}}, 0.5);
    const QPen outside = canvas.pen(faded(theme(), lineColor(), 0.6), 1, Qt::DashLine);
    canvas.polyline(arc(left, lowest), outside);
    canvas.polyline(arc(highest, right), outside);
    const bool lit = m_step.coordinate >= 0 && workspace().isLit(m_step.coordinate);
    const std::vector<Point> allowed = arc(lowest, highest);
    canvas.polyline(allowed, canvas.pen(lineColor(), lit ? 3 : 2));
    canvas.labels().avoidPath(allowed);
}

void StepPlot::paintMove(Canvas &canvas) const
{
    const Point from = pointAt(m_profile.from);
    const Point to = pointAt(m_profile.to);
    std::vector<Point> probes;
    probes.reserve(m_profile.probes.size());
    for (const Probe &probe : m_profile.probes)
        probes.emplace_back(probe.u - m_origin, probe.phiChange);

    if (from != to) {
        canvas.line({to.x(), 0}, to, canvas.pen(theme().accent, 1, Qt::DotLine));
        canvas.arrow(from, {to.x(), 0}, canvas.pen(theme().accent, 1.8));
        canvas.labels().avoidPath(std::array{from, Point(to.x(), 0), to});
    }
    for (const Point &probe : probes)
        canvas.landmark(probe, Marker::Diamond, theme().warning, 4);
    canvas.landmark(from, Marker::Ring, theme().ink, 4.5);
    canvas.landmark(to, Marker::Dot, theme().accent, from == to ? 2.5 : 5);

    Labels &labels = canvas.labels();
    labels.beside(from == to ? tr("stays") : tr("after"), to, theme().accent, QFont::DemiBold);
    if (from != to)
        labels.beside(tr("before"), from, theme().ink);
    for (std::size_t k = 0; k < probes.size(); ++k)
        labels.beside(probes.size() > 1 ? tr("probe %1").arg(k + 1) : tr("probe"), probes[k], theme().warning);
}

void StepPlot::paintStatic(Canvas &canvas)
{
    paintParabola(canvas);
    paintMove(canvas);
    const double wall = m_profile.lowest - m_origin;
    if (m_profile.coordinate && wall > view().box.low.x()) {
        const QPointF corner(view().area.left(), view().area.bottom());
        canvas.labels().beside(multiplierText(*m_profile.coordinate) + " < 0", std::array{corner}, theme().muted);
    }
}

Hit StepPlot::hitAt(const QPointF &pixel) const
{
    if (!view().area.contains(pixel))
        return {};
    const double t = view().toPoint(pixel).x() + m_origin;
    const auto near = [&](double value) {
        return view().pixelsBetween(pointAt(value), pixel) < pointReach * theme().scale;
    };
    Hit hit;
    const QString name = m_profile.coordinate ? multiplierText(*m_profile.coordinate) : tr("Fraction");
    hit.readout = tr("%1 = %2: φ changes by %3").arg(name, numberText(t), numberText(m_profile.phiChange(t)));
    if (m_profile.from != m_profile.to && near(m_profile.from))
        hit.position = workspace().cursor() - 1;
    else if (m_step.coordinate >= 0 && near(t))
        hit.constraint = m_step.coordinate;
    return hit;
}

} // namespace qpx
