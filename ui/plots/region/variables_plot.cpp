#include "ui/plots/region/variables_plot.h"

#include "core/analysis/geometry/clipping.h"
#include "ui/plots/region/region_settings.h"
#include "ui/plots/region/region_words.h"
#include "ui/plots/runs/run_marks.h"
#include "ui/style/math_text.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// With fewer pixels to a variable than this, markers and single bounds would run together.
constexpr double leastMarkedPitch = 7;

LineSegment lineOfLimit(const VariableLimit &limit)
{
    const auto left = static_cast<double>(limit.variable) + 0.5;
    return {{left, limit.value}, {left + 1, limit.value}};
}

} // namespace

VariablesPlot::VariablesPlot(Workspace &workspace, QWidget *parent)
    : Plot(workspace, QString(RegionSettings::key) + ".variables", parent)
{
    setAccessibleName(tr("The variables by index"));
    xAxis->grid()->setVisible(false);
}

void VariablesPlot::rebuild()
{
    if (!model().dual && !requireDual()) // Unlike the dual plots, it needs no constraint.
        return;
    const Recording &recording = currentRun().recording;
    if (m_limitsOf.lock() != recording.model) {
        m_limitsOf = recording.model;
        m_limits = variableLimits(model());
    }
    describe();
    const Vector &answer = model().hasOptimum() ? model().exact.x : recording.result.x;
    setHome(frameChart(answer, model().dual->freeMinimum(), m_limits).padded(0.005, 0.08));
}

void VariablesPlot::describe()
{
    std::vector<LegendEntry> entries{{"x(u)", theme().accent, Qt::SolidLine, Marker::Dot}};
    if (model().hasOptimum())
        entries.push_back({"x*", theme().good, Qt::SolidLine, Marker::Star});
    entries.push_back({RegionWords::freeOptimumName(*model().problem), theme().contour, Qt::SolidLine, Marker::Ring});
    if (!m_limits.empty())
        entries.push_back({tr("within bounds"), faded(theme(), theme().accent, 0.25), Qt::NoPen, Marker::Square});
    for (LegendEntry &entry : otherRunsLegend(workspace())) {
        entry.text = tr("end of %1").arg(entry.text);
        entries.push_back(std::move(entry));
    }
    setLegend(std::move(entries));
    setAxes({}, {});
}

std::vector<Tick> VariablesPlot::ticks(Qt::Orientation orientation, double low, double high, double count) const
{
    if (orientation == Qt::Vertical)
        return Plot::ticks(orientation, low, high, count);
    const Problem &problem = *model().problem;
    const QFontMetricsF metrics(xAxis->tickLabelFont());
    std::vector<Tick> marks = axisTicks(AxisScale::Whole, low, high, 2.2 * count);
    std::erase_if(
        marks, [&](const Tick &tick) { return tick.at < 1 || tick.at > static_cast<double>(problem.variableCount()); });
    for (Tick &tick : marks)
        tick.text =
            metrics.elidedText(variableText(problem, std::lround(tick.at) - 1), Qt::ElideRight, 6 * metrics.height());
    return marks;
}

void VariablesPlot::paintAllowed(Canvas &canvas) const
{
    const Index n = model().problem->variableCount();
    Vector lowest = Vector::Constant(n, -infinity);
    Vector highest = Vector::Constant(n, infinity);
    for (const VariableLimit &limit : m_limits) {
        if (limit.relation != Relation::AtMost)
            lowest(limit.variable) = std::max(lowest(limit.variable), limit.value);
        if (limit.relation != Relation::AtLeast)
            highest(limit.variable) = std::min(highest(limit.variable), limit.value);
    }
    const QColor color = withAlpha(theme().region, 0.7);
    for (Index j = 0; j < n; ++j) {
        const auto left = static_cast<double>(j) + 0.5;
        if (lowest(j) > -infinity || highest(j) < infinity)
            canvas.fillBox({{left, lowest(j)}, {left + 1, highest(j)}}, color);
    }
}

void VariablesPlot::paintLimits(Canvas &canvas) const
{
    for (const VariableLimit &limit : m_limits) {
        const QColor color = theme().constraint(limit.constraint);
        if (workspace().isLit(limit.constraint))
            canvas.line(lineOfLimit(limit), canvas.pen(withAlpha(color, 0.3), 10));
        else if (pitch() < leastMarkedPitch)
            continue;
        QPen pen = canvas.pen(color, 2);
        pen.setCapStyle(Qt::FlatCap);
        canvas.line(lineOfLimit(limit), pen);
    }
}

void VariablesPlot::paintValues(Canvas &canvas, const Vector &x, const QPen &pen, Marker shape, double radius) const
{
    const Polyline points = chartOf(x);
    canvas.polyline(points, pen);
    if (pitch() < leastMarkedPitch)
        return;
    const double fitted = radius * std::min(1.0, pitch() / (2 * leastMarkedPitch));
    for (const Point &point : points)
        canvas.marker(point, shape, pen.color(), fitted);
    canvas.labels().avoidPath(points, 1);
}

void VariablesPlot::paintStatic(Canvas &canvas)
{
    paintAllowed(canvas);
    paintLimits(canvas);
    paintValues(canvas, model().dual->freeMinimum(), canvas.pen(theme().contour), Marker::Ring, 4);
    const std::vector<Run> &runs = workspace().runs();
    for (int k = 0; k < std::ssize(runs); ++k) {
        if (&runs[k] != &currentRun())
            canvas.polyline(chartOf(runs[k].recording.result.x), runPen(canvas, k));
    }
    if (model().hasOptimum())
        paintValues(canvas, model().exact.x, canvas.pen(theme().good, 2.4), Marker::Star, 6);
    else if (const QString fault = RegionWords::fault(model()); !fault.isEmpty())
        canvas.labels().note(fault, theme().bad);
}

void VariablesPlot::labelWorstError(Canvas &canvas, const Vector &x) const
{
    constexpr double rounding = 1e-12; // Relative to the largest variable.
    const Vector &optimum = model().exact.x;
    Index j = 0;
    const double error = (x - optimum).cwiseAbs().maxCoeff(&j);
    if (!(error > rounding * optimum.lpNorm<Eigen::Infinity>()))
        return;
    const auto column = static_cast<double>(j + 1);
    const std::optional<LineSegment> gap = clipSegment({{column, x(j)}, {column, optimum(j)}}, view().box);
    if (!gap)
        return;
    canvas.line(*gap, canvas.pen(theme().ink, 1, Qt::DotLine));
    canvas.labels().avoidLine(*gap);
    canvas.labels().beside(tr("%1 is off most, by %2").arg(variableText(*model().problem, j), numberText(error, 2)),
                           std::array{view().toPixel(gap->at(0.5)), view().toPixel(gap->to)}, theme().ink);
}

void VariablesPlot::paintCursor(Canvas &canvas)
{
    const Vector &x = workspace().iterate()->x;
    paintValues(canvas, x, canvas.pen(theme().accent, 1.3), Marker::Dot, 3.2);
    if (model().hasOptimum())
        labelWorstError(canvas, x);
}

Hit VariablesPlot::hitAt(const QPointF &pixel) const
{
    const Problem &problem = *model().problem;
    const double column = std::round(view().toPoint(pixel).x());
    if (!view().area.contains(pixel) || column < 1 || column > static_cast<double>(problem.variableCount()))
        return {};
    const Index j = std::lround(column) - 1;
    const double value = workspace().iterate()->x(j);
    QStringList lines{variableText(problem, j) + " = " + numberText(value, 6)};
    if (model().hasOptimum()) {
        const double best = model().exact.x(j);
        lines << tr("at x*: %1").arg(numberText(best, 6)) << tr("off by %1").arg(numberText(value - best, 3));
    }

    Hit hit;
    double nearest = lineReach * theme().scale;
    for (const VariableLimit &limit : m_limits) {
        if (const double gap = std::abs(view().pixelY(limit.value) - pixel.y()); limit.variable == j && gap < nearest) {
            nearest = gap;
            hit.constraint = limit.constraint;
        }
    }
    if (hit.constraint)
        lines << constraintTag(model(), *hit.constraint);
    hit.readout = lines.join('\n');
    return hit;
}

} // namespace qpx
