#include "ui/plots/runs/time_plot.h"

#include "core/analysis/paths/progress.h"
#include "ui/style/math_text.h"

#include <algorithm>
#include <cmath>

namespace qpx {

TimePlot::TimePlot(Workspace &workspace, const QString &key, QWidget *parent)
    : Plot(workspace, key, parent)
    , m_key(key)
{
    followGestures();
    connect(&m_job, &Job::failed, &workspace, &Workspace::trouble);
    connect(&workspace, &Workspace::modelChanged, this, [this] {
        m_job.cancel();
        m_detail = m_askedFor = {};
    });
}

void TimePlot::setLogTime(bool logTime)
{
    if (std::exchange(m_logTime, logTime) == logTime)
        return;
    setKey(logTime ? m_key + ".log" : m_key);
    invalidate();
}

// The logarithm is of 1 + time, so that the start has a place.
double TimePlot::coordinateOf(double time) const
{
    return m_logTime ? std::log10(1 + time) : time;
}

double TimePlot::timeAt(double coordinate) const
{
    constexpr double lastDecade = 15;
    return m_logTime ? std::pow(10, std::min(coordinate, lastDecade)) - 1 : coordinate;
}

double TimePlot::timeOf(const Sample &sample) const
{
    return static_cast<double>(m_bySweep ? sample.sweep : sample.position);
}

const History &TimePlot::history() const
{
    const Run &run = currentRun();
    const bool current = m_detail.stamp == stampOf(run)
                         && m_detail.points.back()->sample.position == run.recording.history.back()->sample.position;
    return current ? m_detail.points : run.recording.history;
}

std::int64_t TimePlot::positionOfTime(double time) const
{
    const Trace &trace = currentRun().recording.trace;
    const std::int64_t whole = std::llround(std::clamp(time, 0.0, static_cast<double>(trace.size())));
    return m_bySweep ? trace.endOfSweep(whole) : whole;
}

std::int64_t TimePlot::positionAt(const QPointF &pixel) const
{
    return positionOfTime(timeAt(view().toPoint(pixel).x()));
}

const Iterate &TimePlot::iterateNear(const QPointF &pixel) const
{
    const double time = timeAt(view().toPoint(pixel).x());
    const History &points = history();
    const auto timeOfPoint = [this](const auto &point) { return timeOf(point->sample); };
    auto after = std::ranges::lower_bound(points, time, {}, timeOfPoint);
    if (after == points.end()
        || (after != points.begin() && time - timeOfPoint(after[-1]) < timeOfPoint(*after) - time))
        --after;
    return **after;
}

double TimePlot::timePerNumber() const
{
    constexpr Index leastLongSweep = 10; // From here on, people count sweeps.
    const Run &run = currentRun();
    const bool evenSweeps = movesOneCoordinate(run.plan.options.method) && run.plan.interventions.empty();
    const Index m = std::ssize(model().constraints);
    return !m_bySweep && evenSweeps && m >= leastLongSweep ? static_cast<double>(m) : 1;
}

QString TimePlot::timeTitle() const
{
    const QString unit = m_bySweep || timePerNumber() > 1 ? tr("Sweep") : tr("Step");
    return m_logTime ? tr("%1 (log scale)").arg(unit) : unit;
}

QString TimePlot::momentText(const Sample &sample) const
{
    if (sample.position == 0)
        return tr("Start");
    return tr("Step %1, sweep %2").arg(countText(sample.position), countText(sample.sweep));
}

void TimePlot::frameRuns(double low, double high)
{
    double last = 1;
    for (const Run &run : workspace().runs()) {
        if (!run.recording.history.empty())
            last = std::max(last, timeOf(run.recording.history.back()->sample));
    }
    setHome(Box{{0, low}, {coordinateOf(last), high}}.padded(0.025, 0.08));
}

Path TimePlot::curve(const History &history, const Measure &measure, Joining joining) const
{
    std::vector<PathPoint> points;
    points.reserve(history.size());
    for (const auto &iterate : history) {
        const std::int64_t position = iterate->sample.position;
        const Point point(coordinateOf(iterate->sample), measure(*iterate));
        if (!std::isfinite(point.y()))
            continue;
        if (joining == Joining::Stairs && !points.empty() && points.back().position == position - 1
            && points.back().point.y() != point.y())
            points.push_back({{point.x(), points.back().point.y()}, position});
        points.push_back({point, position});
    }
    return Path(std::move(points));
}

void TimePlot::paintCurve(Canvas &canvas, const Path &curve, const QPen &pen) const
{
    constexpr std::size_t most = 1500; // A whole history, as a rule; the stairs of a busy one are thinned.
    canvas.polyline(lineThrough(curve.thinned(view().box, view().pixelSize(), most)), pen);
}

void TimePlot::paintVeil(Canvas &canvas, double walked) const
{
    const Sample &last = currentRun().recording.history.back()->sample;
    if (workspace().cursor() >= last.position)
        return;
    const double end = coordinateOf(timeOf(last) + 0.5) + 2 * view().pixelSize().x();
    canvas.fillBox({{walked, -infinity}, {end, infinity}}, withAlpha(theme().background, 0.62));
}

void TimePlot::paintCursorLine(Canvas &canvas) const
{
    const double x = coordinateOf(workspace().iterate()->sample);
    paintVeil(canvas, x);
    canvas.verticalLine(x, canvas.pen(theme().accent, 1));
}

void TimePlot::viewPlaced()
{
    const Run &run = currentRun();
    if (run.state == RunState::Running)
        return;
    const std::int64_t first = positionOfTime(timeAt(view().box.low.x()) - 1);
    const std::int64_t last = positionOfTime(timeAt(view().box.high.x()) + 1);
    Detail wanted{stampOf(run), detailPositions(run.recording, first, last), {}};
    if (wanted.positions.empty() || (wanted.stamp == m_askedFor.stamp && wanted.positions == m_askedFor.positions))
        return;
    m_askedFor = wanted;
    m_job.start(
        [wanted, recording = run.recording](const std::stop_token &stop) mutable {
            wanted.points = withDetail(recording, wanted.positions, stop);
            return wanted;
        },
        [this](Detail detail) {
            m_detail = std::move(detail);
            invalidate();
        });
}

std::vector<Tick> TimePlot::ticks(Qt::Orientation orientation, double low, double high, double count) const
{
    if (orientation == Qt::Vertical)
        return Plot::ticks(orientation, low, high, count);
    const double unit = timePerNumber();
    const double first = timeAt(low) / unit;
    const double last = timeAt(high) / unit;
    std::vector<Tick> marks;
    if (m_logTime && last > 30 * std::max(first, 1.0)) {
        marks.push_back({0, "0"});
        for (std::int64_t number = 1; static_cast<double>(number) <= last; number *= 10)
            marks.push_back({static_cast<double>(number), countText(number)});
        std::erase_if(marks, [first](const Tick &tick) { return tick.at < first; });
    } else {
        marks = axisTicks(unit > 1 && last - first < 2 ? AxisScale::Linear : AxisScale::Whole, first, last, count);
    }
    for (Tick &tick : marks)
        tick.at = coordinateOf(unit * tick.at);
    return marks;
}

bool isDwarfedByAnotherRun(const Workspace &workspace)
{
    constexpr std::int64_t mostRatio = 25;
    const auto stepsOf = [](const Run &run) { return run.recording.result.counters.steps; };
    const Run *current = workspace.run();
    return current && current->state == RunState::Finished
           && std::ranges::any_of(workspace.runs(),
                                  [&](const Run &run) { return stepsOf(run) > mostRatio * (stepsOf(*current) + 1); });
}

} // namespace qpx
