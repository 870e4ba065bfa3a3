#include "ui/plots/runs/run_paths.h"

#include "ui/plots/base/plot.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// The iterates in view that a visible move leads to. None if there are too many for dots.
std::vector<PathPoint> distinctIterates(const Path &path, std::span<const PathPoint> thinned, const Canvas &canvas)
{
    constexpr std::size_t most = 60;
    const double apart = 7 * canvas.theme().scale;
    std::vector<PathPoint> distinct;
    for (const PathPoint &each : thinned) {
        const QPointF pixel = canvas.toPixel(each.point);
        if (!canvas.viewport().area.contains(pixel))
            continue;
        const auto isApart = [&](const PathPoint &other) {
            return (canvas.toPixel(other.point) - pixel).manhattanLength() >= apart;
        };
        if (each.position > 0 && !isApart(path.at(each.position - 1)))
            continue;
        if (distinct.size() == most)
            return {};
        distinct.push_back(each);
    }
    return distinct;
}

/// Whether following the run would take more than about a millisecond.
bool isLongRun(const Recording &recording)
{
    constexpr std::int64_t quickMoves = 25'000;
    constexpr std::size_t quickBytes = 1 << 20;
    constexpr Index quickEntries = 500'000;
    const Problem &problem = *recording.model->problem;
    return recording.trace.moveCount() > quickMoves || recording.trace.bytes() > quickBytes
           || problem.A.size() + problem.C.size() > quickEntries;
}

} // namespace

RunPaths::RunPaths(Plot &plot)
    : m_plot(plot)
    , m_workspace(plot.workspace())
    , m_job(&plot)
{
    QObject::connect(&m_job, &Job::failed, &m_workspace, &Workspace::trouble);
}

void RunPaths::follow(const PathPlane &plane)
{
    const std::vector<Run> &runs = m_workspace.runs();
    if (plane != m_plane || runs.size() != m_entries.size()) {
        m_job.cancel();
        m_plane = plane;
        m_entries.assign(runs.size(), {});
    }
    for (std::size_t k = 0; k < runs.size(); ++k) {
        if (!m_entries[k].stamp.continuesIn(runs[k])) {
            m_job.cancel();
            m_entries[k] = {stampOf(runs[k]), nullptr};
        }
    }

    std::vector<std::pair<std::size_t, Recording>> longRuns;
    for (std::size_t k = 0; k < runs.size(); ++k) {
        const Recording &recording = runs[k].recording;
        Entry &entry = m_entries[k];
        if (!recording.model || !recording.model->dual || (entry.path && entry.stamp.steps == recording.trace.size()))
            continue;
        if (isLongRun(recording)) {
            longRuns.emplace_back(k, recording);
        } else {
            entry.path = std::make_shared<const Path>(recording, plane);
            entry.stamp.steps = recording.trace.size();
        }
    }
    // A run that has only grown does not cancel the work under way, or an endless one would never be drawn.
    if (longRuns.empty() || m_job.busy())
        return;
    m_job.start(
        [longRuns = std::move(longRuns), entries = m_entries, plane](const std::stop_token &stop) mutable {
            for (const auto &[k, recording] : longRuns) {
                entries[k].path = std::make_shared<const Path>(recording, plane, stop);
                entries[k].stamp.steps = recording.trace.size();
            }
            return entries;
        },
        [this](std::vector<Entry> entries) {
            m_entries = std::move(entries);
            m_plot.invalidate();
        });
}

void RunPaths::followHistories(const std::function<Point(const Iterate &)> &place)
{
    m_entries.clear();
    for (const Run &run : m_workspace.runs()) {
        std::vector<PathPoint> points;
        for (const auto &iterate : run.recording.history) {
            const Point point = place(*iterate);
            if (point.allFinite() && (points.empty() || point != points.back().point))
                points.push_back({point, iterate->sample.position});
        }
        m_entries.push_back({stampOf(run), std::make_shared<const Path>(std::move(points))});
    }
}

const Path &RunPaths::current() const
{
    static const Path none;
    const auto index = static_cast<std::size_t>(m_workspace.runner().currentIndex());
    return index < m_entries.size() && m_entries[index].path ? *m_entries[index].path : none;
}

Box RunPaths::bounds() const
{
    Box box;
    for (const Entry &entry : m_entries) {
        if (entry.path)
            box.merge(entry.path->bounds());
    }
    return box;
}

void RunPaths::paintAhead(Canvas &canvas)
{
    const Theme &theme = canvas.theme();
    const Viewport &view = canvas.viewport();
    for (int k = 0; k < std::ssize(m_entries); ++k) {
        const Path *path = m_entries[k].path.get();
        if (!path || path == &current() || path->points().empty())
            continue;
        canvas.polyline(lineThrough(path->thinned(view.box, view.pixelSize(), 400)), runPen(canvas, k));
        canvas.marker(path->points().back().point, Marker::Square, theme.run(k), 3.5);
    }
    m_thinned = current().thinned(view.box, view.pixelSize());
    m_dots = distinctIterates(current(), m_thinned, canvas);
    const QColor faint = faded(theme, theme.ink, 0.42);
    canvas.polyline(lineThrough(m_thinned), canvas.pen(faint, 1.3));
    for (const PathPoint &dot : m_dots)
        canvas.marker(dot.point, Marker::Dot, faint, 2.6);

    constexpr std::size_t mostAvoided = 24;
    for (const Entry &entry : m_entries) {
        if (entry.path)
            canvas.labels().avoidPath(lineThrough(entry.path->thinned(view.box, 8 * view.pixelSize(), mostAvoided)));
    }
}

void RunPaths::paintWalked(Canvas &canvas) const
{
    const Theme &theme = canvas.theme();
    const Path &path = current();
    if (path.points().empty())
        return;
    const std::int64_t cursor = m_workspace.cursor();
    const PathPoint &here = path.at(cursor);
    const PathPoint &before = path.at(here.position - 1);
    const auto ahead = std::ranges::upper_bound(m_thinned, before.position, {}, &PathPoint::position);
    std::vector<Point> walked = lineThrough({m_thinned.begin(), ahead});
    walked.push_back(before.point);
    const bool justMoved = cursor > 0 && here.position == cursor;
    if (!justMoved)
        walked.push_back(here.point);
    canvas.polyline(walked, canvas.pen(theme.ink, 1.7));
    for (const PathPoint &dot : m_dots) {
        if (dot.position < here.position)
            canvas.marker(dot.point, Marker::Dot, theme.ink, 2.8);
    }

    if (justMoved) {
        // The head stops at the rim of the dot.
        const double shortening =
            std::min(1.0, 4 * theme.scale / canvas.viewport().pixelsBetween(here.point, before.point));
        const Point tip = here.point + shortening * (before.point - here.point);
        canvas.arrow(before.point, tip, canvas.pen(theme.accent, 2.2));
    }
}

std::optional<std::int64_t> RunPaths::positionAt(const Viewport &view, const QPointF &pixel) const
{
    const double reach = pointReach * m_workspace.theme().scale;
    const std::optional<PathPoint> found = current().nearest(view.toPoint(pixel), view.pixelSize(), reach);
    return found && view.area.contains(pixel) ? std::optional(found->position) : std::nullopt;
}

} // namespace qpx
