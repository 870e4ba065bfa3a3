#pragma once

#include "core/analysis/paths/path.h"
#include "ui/plots/runs/run_marks.h"

namespace qpx {

/// The paths of all the workspace's runs in one plane, and how they are drawn. Short ones are found at once, long ones
/// on a worker thread.
class RunPaths : public QObject
{
    Q_OBJECT

public:
    explicit RunPaths(const Workspace &workspace);

    /// Brings the paths up to date with the runs. Call it from Plot::rebuild().
    void follow(const PathPlane &plane);
    /// The current run's path. Empty until it has been found.
    const Path &current() const;
    /// Of all runs.
    Box bounds() const;

    /// For the static layer: the other runs, and the whole of the current one, faintly.
    void paintAhead(Canvas &canvas);
    /// After paintAhead(), so that no label is put across the current run.
    void keepLabelsOff(Canvas &canvas) const;
    /// For the cursor layer: the current run up to the cursor, its last move as an arrow, and the point reached.
    void paintWalked(Canvas &canvas) const;
    /// The position of the current run's iterate under the pointer.
    std::optional<std::int64_t> positionAt(const Viewport &view, const QPointF &pixel) const;

signals:
    /// Long paths have arrived. Connect it to Plot::invalidate().
    void arrived();

private:
    struct Entry {
        RunStamp stamp;
        std::shared_ptr<const Path> path;
    };

    const Workspace &m_workspace;
    PathPlane m_plane;
    std::vector<Entry> m_entries;             ///< By run.
    std::vector<PathPoint> m_thinned, m_dots; ///< Of the current run, for the present view.
    Job m_job;
};

} // namespace qpx
