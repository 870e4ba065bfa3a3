#pragma once

#include "core/analysis/paths/path.h"
#include "ui/plots/base/plot.h"
#include "ui/plots/runs/run_marks.h"
#include "ui/plots/runs/run_stamp.h"

namespace qpx {

/// A plot of the course of runs, with steps or sweeps along the horizontal axis. It marks the cursor, pales what lies
/// ahead of it, and looks more closely at a long run as the user zooms in.
class TimePlot : public Plot
{
    Q_OBJECT

public:
    TimePlot(Workspace &workspace, const QString &key, QWidget *parent);

    /// Each scale keeps its own zoom.
    void setLogTime(bool logTime);
    /// The horizontal coordinate of a number of steps or sweeps.
    double coordinateOf(double time) const;
    /// The current run's history, with more points in the part that is in view.
    const History &history() const;

protected:
    /// One quantity over a history.
    using Measure = std::function<double(const Iterate &)>;

    /// On stairs, a value holds until the very next step changes it.
    enum class Joining { Straight, Stairs };

    void countSweeps(bool sweeps) { m_bySweep = sweeps; }
    bool countsSweeps() const { return m_bySweep; }
    double timeOf(const Sample &sample) const;
    double coordinateOf(const Sample &sample) const { return coordinateOf(timeOf(sample)); }
    double timeAt(double coordinate) const;
    /// The position of the current run nearest to a pixel.
    std::int64_t positionAt(const QPointF &pixel) const;
    /// The point of history() nearest to a pixel.
    const Iterate &iterateNear(const QPointF &pixel) const;
    QString timeTitle() const;
    /// "Step 7, sweep 2".
    QString momentText(const Sample &sample) const;

    /// Sets the home to all the runs, and to a range of values.
    void frameRuns(double low, double high);
    Path curve(const History &history, const Measure &measure, Joining joining = Joining::Straight) const;
    void paintCurve(Canvas &canvas, const Path &curve, const QPen &pen) const;
    /// Pales the current run beyond the coordinate `walked`.
    void paintVeil(Canvas &canvas, double walked) const;
    /// The cursor, and the veil beyond it.
    void paintCursorLine(Canvas &canvas) const;

    void viewPlaced() override;
    std::vector<Tick> ticks(Qt::Orientation orientation, double low, double high, double count) const override;

private:
    struct Detail {
        RunStamp stamp;
        std::vector<std::int64_t> positions;
        History points;
    };

    std::int64_t positionOfTime(double time) const;
    /// 1, or the steps of a sweep where the axis is laid out by step but numbered by sweep.
    double timePerNumber() const;

    QString m_key;
    bool m_bySweep = false;
    bool m_logTime = false;
    Detail m_detail;
    Detail m_askedFor;
    Job m_job{this};
};

/// Whether another run is so much longer than the current one that even steps would leave this no room.
bool isDwarfedByAnotherRun(const Workspace &workspace);

} // namespace qpx
