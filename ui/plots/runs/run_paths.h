#pragma once

#include "core/analysis/paths/path.h"
#include "ui/plots/runs/run_marks.h"
#include "ui/plots/runs/run_stamp.h"

#include <functional>

namespace qpx {

class Plot;

/// The paths of all the workspace's runs in one plane, and how they are drawn. Short ones are found at once, long ones
/// on a worker thread.
class RunPaths
{
public:
    /// The plot is invalidated when long paths arrive.
    explicit RunPaths(Plot &plot);

    /// Brings the paths up to date with the runs. Call it from Plot::rebuild().
    void follow(const PathPlane &plane);
    /// The same for a picture that is no plane of x or u. These paths have only the points of each run's history.
    void followHistories(const std::function<Point(const Iterate &)> &place);
    /// The current run's path. Empty until it has been found.
    const Path &current() const;
    /// Of all runs.
    Box bounds() const;

    /// For the static layer: the other runs, and the whole of the current one, faintly. Labels avoid them all.
    void paintAhead(Canvas &canvas);
    /// For the cursor layer: the current run up to the cursor, with its last move as an arrow.
    void paintWalked(Canvas &canvas) const;
    /// The position of the current run's iterate under the pointer.
    std::optional<std::int64_t> positionAt(const Viewport &view, const QPointF &pixel) const;

private:
    struct Entry {
        RunStamp stamp;
        std::shared_ptr<const Path> path;
    };

    Plot &m_plot;
    const Workspace &m_workspace;
    PathPlane m_plane;
    std::vector<Entry> m_entries;             ///< By run.
    std::vector<PathPoint> m_thinned, m_dots; ///< Of the current run, for the present view.
    Job m_job;
};

} // namespace qpx
