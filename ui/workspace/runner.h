#pragma once

#include "core/formats/session.h"
#include "core/trace/recorder.h"
#include "ui/workspace/job.h"

namespace qpx {

enum class RunState { Running, Paused, RecordFull, Cancelled, Finished };

struct Run {
    Plan plan;
    Recording recording;
    RunState state = RunState::Running;
};

/// Carries out the plans on a worker thread, in slices, and holds what has come back.
class Runner : public QObject
{
    Q_OBJECT

public:
    explicit Runner(QObject *parent = nullptr);

    const std::shared_ptr<const Model> &model() const { return m_model; }
    const std::vector<Run> &runs() const { return m_runs; }
    int currentIndex() const { return m_current; }
    const Run *current() const { return m_runs.empty() ? nullptr : &m_runs[m_current]; }
    /// What is held belongs to an earlier problem or to earlier plans.
    bool behind() const { return m_behind; }
    /// The worker is on some run.
    bool working() const { return m_job.busy(); }
    /// The worker is on the current run.
    bool running() const { return working() && (m_behind || current()->state == RunState::Running); }

    /// Keeps the runs whose problem and plan are unchanged, and starts the others. In a `stream` of requests, as from
    /// a drag, a first answer that is under way is still shown; cancelling each one would show none.
    void request(std::shared_ptr<const Problem> problem, const std::vector<Plan> &plans, int current,
                 bool stream = false);
    /// Starts afresh, and takes each run to where it was saved.
    void restore(std::shared_ptr<const Problem> problem, const std::vector<SavedRun> &runs, int current);
    std::vector<SavedRun> save() const;
    /// Holds what another runner shows at this moment, and takes none of it further.
    void holdStill(const Runner &other);

    /// Every paused run goes on. The current one goes on unrecorded if its record is full, or starts again if it has
    /// ended.
    void resume();
    /// Pauses every run.
    void pause();
    /// Lets the current run, if paused, make steps up to this one.
    void extendTo(std::int64_t step);
    /// Forgets the current run's steps, and waits before the first.
    void rewind();
    /// Ends every run that is under way, and keeps what it has recorded.
    void cancel();

    /// For each run that starts from now on.
    std::size_t recordBudget() const { return m_budget; }
    void setRecordBudget(std::size_t bytes) { m_budget = bytes; }

signals:
    void changed(bool newModel);
    /// behind() or working() may have changed.
    void activityChanged();
    void failed(const QString &message);

private:
    struct Track;
    using Tracks = std::vector<std::shared_ptr<Track>>;

    void restartCurrent(std::int64_t until);
    void update();
    void startSlice();
    void publish(const Tracks &tracks, int current);

    // As asked for.
    std::shared_ptr<const Problem> m_problem;
    Tracks m_tracks;
    int m_wanted = 0;
    std::size_t m_budget = defaultRecordBytes;

    Job m_job;
    std::shared_ptr<const Model> m_prepared; ///< The latest model from the worker.
    bool m_preparing = false;
    std::chrono::milliseconds m_slice{};

    // As shown.
    std::shared_ptr<const Model> m_model;
    std::vector<Run> m_runs;
    int m_current = 0;
    bool m_behind = false;
};

} // namespace qpx
