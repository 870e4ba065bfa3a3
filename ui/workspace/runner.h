#pragma once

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
    const std::shared_ptr<const Model> &model() const { return m_model; }
    const std::vector<Run> &runs() const { return m_runs; }
    int currentIndex() const { return m_current; }
    const Run *current() const { return m_runs.empty() ? nullptr : &m_runs[m_current]; }

private:
    std::shared_ptr<const Model> m_model;
    std::vector<Run> m_runs;
    int m_current = 0;
};

} // namespace qpx
