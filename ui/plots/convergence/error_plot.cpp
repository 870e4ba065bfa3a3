#include "ui/plots/convergence/error_plot.h"

#include "core/analysis/diagnosis/wording.h"
#include "ui/style/math_text.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace qpx {
namespace {

/// Whether a curve swings up and down so closely that it would fill the plot with its colour.
bool isDenseSawtooth(const Path &curve, const Viewport &view)
{
    constexpr double mostTravel = 8; // Pixels up and down for each pixel across.
    const std::vector<PathPoint> &points = curve.points();
    double travel = 0;
    for (std::size_t k = 1; k < points.size(); ++k) {
        if (points[k].point.x() >= view.box.low.x() && points[k].point.x() <= view.box.high.x())
            travel += std::min(std::abs(points[k].point.y() - points[k - 1].point.y()), view.box.height());
    }
    return travel / view.pixelSize().y() > mostTravel * view.area.width();
}

} // namespace

ErrorPlot::ErrorPlot(Workspace &workspace, QWidget *parent)
    : TimePlot(workspace, "convergence.errors", parent)
{
    setAccessibleName(tr("Error, gap and worst violation by step"));
    connect(&m_predicting, &Job::failed, &workspace, &Workspace::trouble);
}

double ErrorPlot::heightOf(double value) const
{
    return std::isnan(value) ? value : std::max(std::log10(value), m_floor);
}

void ErrorPlot::chooseSeries()
{
    m_series.clear();
    if (model().hasOptimum()) {
        m_series.push_back({tr("error in x"), &Sample::error, theme().ink, Marker::Dot});
        m_series.push_back({tr("gap in φ"), &Sample::gap, theme().good, Marker::Square});
    }
    m_series.push_back({tr("worst violation"), &Sample::violation, theme().bad, Marker::Diamond});
}

void ErrorPlot::frameValues()
{
    double largest = 0;
    const auto forEachValue = [this](const auto &visit) {
        for (const Run &run : workspace().runs()) {
            const std::size_t shown = &run == workspace().run() ? m_series.size() : 1;
            for (const auto &point : run.recording.history) {
                for (std::size_t k = 0; k < shown; ++k)
                    visit(point->sample.*m_series[k].value);
            }
        }
    };
    forEachValue([&](double value) { largest = std::isfinite(value) ? std::max(largest, value) : largest; });
    largest = largest > 0 ? largest : 1;

    const double rounding = 1e-15 * largest; // Below this a difference of doubles says nothing.
    double smallest = largest;
    m_floorUsed = false;
    forEachValue([&](double value) {
        m_floorUsed = m_floorUsed || value <= rounding;
        smallest = value > rounding ? std::min(smallest, value) : smallest;
    });
    const double top = std::log10(largest);
    const double bottom = std::min(std::log10(smallest), top - 2);
    m_floor = m_floorUsed ? bottom - 0.12 * (top - bottom) : std::log10(rounding);
    frameRuns(m_floorUsed ? m_floor : bottom, top);
}

void ErrorPlot::predict()
{
    const Run &run = currentRun();
    if (m_predicted == stampOf(run))
        return;
    if (!m_predicted.continuesIn(run) || run.recording.trace.size() < m_predicted.steps) {
        m_prediction.reset();
        m_predicting.cancel();
        m_predicted = {};
    }
    if (workspace().inGesture() || (run.state == RunState::Running && (m_prediction || m_predicting.busy())))
        return;
    m_predicted = stampOf(run);
    m_predicting.start([recording = run.recording, options = run.plan.options](
                           const std::stop_token &stop) { return predictRate(recording, options, stop); },
                       [this](const std::optional<PredictedRate> &prediction) {
                           m_prediction = prediction;
                           invalidate();
                       });
}

void ErrorPlot::rebuild()
{
    if (!requireDual())
        return;
    chooseSeries();
    frameValues();
    predict();
    const auto heights = [this](const Series &series) {
        return [this, &series](const Iterate &iterate) { return heightOf(iterate.sample.*series.value); };
    };
    m_others.clear();
    for (const Run &run : workspace().runs())
        m_others.push_back(&run == workspace().run() ? Path() : curve(run.recording.history, heights(m_series[0])));

    std::vector<LegendEntry> entries;
    for (Series &series : m_series) {
        series.curve = curve(history(), heights(series));
        entries.push_back({series.name, series.color, Qt::NoPen, series.marker});
    }
    for (LegendEntry &entry : otherRunsLegend(workspace())) {
        entry.text = (m_series.size() > 1 ? tr("error of %1") : tr("violation of %1")).arg(entry.text);
        entries.push_back(std::move(entry));
    }
    if (m_prediction) {
        entries.push_back({tr("predicted: ×%1 a sweep").arg(QString::fromStdString(rateText(m_prediction->rate))),
                           theme().constraint(1), Qt::DashLine});
    }
    setLegend(std::move(entries));
    setAxes(timeTitle(), {}, AxisScale::Whole, AxisScale::Decades);
}

std::vector<Tick> ErrorPlot::ticks(Qt::Orientation orientation, double low, double high, double count) const
{
    if (orientation == Qt::Horizontal)
        return TimePlot::ticks(orientation, low, high, count);
    std::vector<Tick> marks = TimePlot::ticks(orientation, low, high, 2 * count);
    if (m_floorUsed && m_floor >= low) {
        const double clearance = 0.38 * (high - low) / std::max(count, 1.0);
        std::erase_if(marks, [&](const Tick &tick) { return tick.at < m_floor + clearance; });
        marks.insert(marks.begin(), {m_floor, "≈ 0"});
    }
    return marks;
}

QString ErrorPlot::stopText() const
{
    const Run &run = currentRun();
    if (run.state == RunState::Cancelled)
        return tr("cancelled");
    if (run.state != RunState::Finished)
        return {};
    switch (run.recording.result.stop) {
    case Stop::Xe:
        return tr("stop: XE met");
    case Stop::Fe:
        return tr("stop: FE met");
    case Stop::Exact:
        return tr("stop: exact");
    case Stop::Evaluations:
        return tr("stop: MAXK spent");
    case Stop::Sweeps:
        return tr("stop: sweep limit");
    case Stop::Time:
        return tr("stop: time limit");
    case Stop::Unbounded:
        return tr("stop: infeasible");
    case Stop::Breakdown:
        return tr("stop: rounding");
    case Stop::Interrupted:
    case Stop::Running:
        break;
    }
    return tr("stop");
}

void ErrorPlot::paintPrediction(Canvas &canvas) const
{
    constexpr int segments = 48; // It is straight unless the steps are on a log scale.
    const double first = std::max(coordinateOf(m_prediction->from), view().box.low.x());
    const double last = std::min(coordinateOf(history().back()->sample), view().box.high.x());
    Polyline line;
    for (int k = 0; k <= segments && first < last; ++k) {
        const double x = first + (last - first) * k / segments;
        const double height = std::log10(m_prediction->errorAt(timeAt(x)));
        if (height >= m_floor)
            line.emplace_back(x, height);
    }
    canvas.polyline(line, canvas.pen(theme().constraint(1), 2.2, Qt::DashLine));
}

void ErrorPlot::paintStatic(Canvas &canvas)
{
    for (const Series &series : std::views::reverse(m_series)) {
        const bool leads = &series == &m_series.front();
        const bool pale = series.value != &Sample::error && isDenseSawtooth(series.curve, view());
        const QColor color = faded(theme(), series.color, pale ? 0.28 : 1);
        paintCurve(canvas, series.curve, canvas.pen(color, leads && !pale ? 1.9 : 1));
    }
    for (int k = 0; k < std::ssize(m_others); ++k) {
        if (m_others[k].points().empty())
            continue;
        paintCurve(canvas, m_others[k], runPen(canvas, k));
        canvas.marker(m_others[k].points().back().point, Marker::Cross, theme().run(k), 3);
    }
    if (m_prediction)
        paintPrediction(canvas);
}

void ErrorPlot::paintCursor(Canvas &canvas)
{
    paintCursorLine(canvas);
    const Sample &sample = workspace().iterate()->sample;
    for (const auto &series : std::views::reverse(m_series)) {
        const Point here(coordinateOf(sample), heightOf(sample.*series.value));
        canvas.landmark(here, series.marker, series.color, 3.8);
    }

    const QString stop = stopText();
    if (stop.isEmpty())
        return;
    const double x = coordinateOf(history().back()->sample);
    canvas.verticalLine(x, canvas.pen(theme().muted, 1, Qt::DashLine));
    // In the half that the error has left.
    const double lastHeight = view().pixelY(heightOf(history().back()->sample.*m_series[0].value));
    const bool errorIsHigh = lastHeight < view().area.top() + 0.2 * view().area.height();
    const QPointF anchor(view().pixelX(x), errorIsHigh ? view().area.center().y() : view().area.top());
    canvas.labels().beside(stop, std::array{anchor, QPointF(anchor.x(), view().area.bottom())}, theme().muted);
}

Hit ErrorPlot::hitAt(const QPointF &pixel) const
{
    if (!view().area.contains(pixel))
        return {};
    const Iterate &iterate = iterateNear(pixel);
    Hit hit{.position = positionAt(pixel), .readout = momentText(iterate.sample)};
    for (const Series &series : m_series)
        hit.readout += "\n" + series.name + ": " + numberText(iterate.sample.*series.value, 3);

    const double violation = iterate.sample.violation;
    if (violation > 0 && std::abs(view().pixelY(heightOf(violation)) - pixel.y()) < lineReach * theme().scale) {
        hit.constraint = mostViolated(*model().dual, iterate.slack);
        if (hit.constraint)
            hit.readout += "\n" + tr("at %1").arg(constraintTag(*workspace().model(), *hit.constraint));
    }
    return hit;
}

} // namespace qpx
