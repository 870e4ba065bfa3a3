#include "ui/panels/derivation/bounds_plot.h"

#include "ui/style/math_text.h"

#include <algorithm>

namespace qpx {
namespace {

/// Two long fractions are harder to compare than two decimals.
QString comparableText(const ExactNumber &number)
{
    constexpr std::int64_t longestComparable = 99;
    return number.denominator > longestComparable ? numberText(number.value) : exactNumberText(number);
}

} // namespace

BoundsPlot::BoundsPlot(Workspace &workspace, QWidget *parent)
    : Plot(workspace, "bounds", parent)
    , m_fractions(workspace)
{
    setAccessibleName(tr("The objective and the dual bound, by step"));
}

void BoundsPlot::rebuild()
{
    if (!requireDual())
        return;
    m_objective.clear();
    m_bound.clear();
    Box home;
    for (const std::shared_ptr<const Iterate> &iterate : workspace().run()->recording.history) {
        const Sample &sample = iterate->sample;
        const auto step = static_cast<double>(sample.position);
        home.include(m_objective.emplace_back(step, sample.objective));
        home.include(m_bound.emplace_back(step, model().dual->dualBound(sample.phi)));
    }
    if (model().hasOptimum())
        home.include({1, model().exact.objective});
    if (home.height() == 0) {
        home.low.y() -= 1;
        home.high.y() += 1;
    }
    setAxes(tr("Step"), {}, AxisScale::Whole);
    setHome(home.padded(0.04, 0.2));
    std::vector<LegendEntry> entries{{tr("Q(x)"), theme().ink}, {tr("dual bound"), theme().good}};
    if (model().hasOptimum()) { // Named here, since the curves run along its line.
        const std::optional<ExactPoint> exact = m_fractions.optimum();
        const QString value = exact ? exactNumberText(exact->objective) : numberText(model().exact.objective);
        entries.push_back({"Q* = " + value, theme().muted, Qt::DashLine});
    }
    setLegend(std::move(entries));
}

void BoundsPlot::paintStatic(Canvas &canvas)
{
    if (model().hasOptimum())
        canvas.horizontalLine(model().exact.objective, canvas.pen(theme().muted, 1, Qt::DashLine));
    canvas.polyline(m_bound, canvas.pen(theme().good, 2.6));
    canvas.polyline(m_objective, canvas.pen(theme().ink, 1.2));
    canvas.labels().avoidPath(m_bound);
    canvas.labels().avoidPath(m_objective);
}

void BoundsPlot::paintCursor(Canvas &canvas)
{
    const Sample &sample = workspace().iterate()->sample;
    const auto step = static_cast<double>(sample.position);
    const Point objective(step, sample.objective);
    const Point bound(step, model().dual->dualBound(sample.phi));
    canvas.verticalLine(step, canvas.pen(theme().accent));
    canvas.marker(bound, Marker::Square, theme().good, 4);
    canvas.marker(objective, Marker::Dot, theme().ink, 3);
    canvas.labels().avoid(objective);
    canvas.labels().avoid(bound);

    const std::optional<ExactPoint> exact = m_fractions.point(sample.position);
    const QString objectiveText = exact ? comparableText(exact->objective) : numberText(objective.y());
    const QString boundText = exact ? comparableText(exact->bound) : numberText(bound.y());
    canvas.labels().beside(boundText, bound, theme().good, QFont::DemiBold);
    if (objectiveText != boundText)
        canvas.labels().beside(objectiveText, objective, theme().ink, QFont::DemiBold);
}

Hit BoundsPlot::hitAt(const QPointF &pixel) const
{
    if (!view().area.contains(pixel) || m_bound.empty())
        return {};
    const double step = view().toPoint(pixel).x();
    const auto nearest =
        std::ranges::min_element(m_bound, {}, [step](const Point &z) { return std::abs(z.x() - step); });
    Hit hit;
    hit.position = std::min(static_cast<std::int64_t>(nearest->x()), workspace().lastPosition());
    hit.readout = tr("Step %1\nQ(x) = %2\nbound = %3")
                      .arg(countText(static_cast<std::int64_t>(nearest->x())),
                           numberText(m_objective[nearest - m_bound.begin()].y(), 6), numberText(nearest->y(), 6));
    return hit;
}

} // namespace qpx
