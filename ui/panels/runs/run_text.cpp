#include "ui/panels/runs/run_text.h"

#include "ui/style/math_text.h"

namespace qpx {

QString runStateText(RunState state)
{
    switch (state) {
    case RunState::Running:
        return QObject::tr("Solving…");
    case RunState::Paused:
        return QObject::tr("Paused");
    case RunState::RecordFull:
        return QObject::tr("Record full");
    case RunState::Cancelled:
        return QObject::tr("Cancelled");
    case RunState::Finished:
        break;
    }
    return {};
}

bool hasVerdict(const Run &run)
{
    return run.state == RunState::Finished || run.recording.result.status == Status::Infeasible;
}

QString verdictText(const Run &run)
{
    return hasVerdict(run) ? statusText(run.recording.result.status) : runStateText(run.state);
}

} // namespace qpx
