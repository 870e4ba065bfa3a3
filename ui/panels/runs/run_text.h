#pragma once

#include "ui/workspace/runner.h"

namespace qpx {

/// "Solving…", "Paused"; empty for a run that has finished.
QString runStateText(RunState state);
/// Whether nothing will change the verdict. That of infeasibility is settled while the run still goes on.
bool hasVerdict(const Run &run);
/// The verdict, or until there is one the run's state.
QString verdictText(const Run &run);
/// The reason for a verdict, with the constraints numbered as everywhere else in the window.
QString reasonText(const Model &model, const Result &result);

} // namespace qpx
