#pragma once

#include "ui/plots/base/plot_heading.h"
#include "ui/workspace/workspace.h"

namespace qpx {

// How plots tell runs apart.

/// The dash of a run that is not the current one.
Qt::PenStyle runDash(int index);
/// An entry for each run but the current one.
std::vector<LegendEntry> otherRunsLegend(const Workspace &workspace);
/// An entry for each run, the current one first; or none if there is only one.
std::vector<LegendEntry> runLegend(const Workspace &workspace);

/// Whether something computed from a run is still good.
struct RunStamp {
    std::shared_ptr<const Model> model;
    Plan plan;
    std::int64_t steps = 0; ///< Of the trace.

    /// The run is the stamped one, perhaps longer or shorter.
    bool continuesIn(const Run &run) const { return model == run.recording.model && plan == run.plan; }
    friend bool operator==(const RunStamp &, const RunStamp &) = default;
};
RunStamp stampOf(const Run &run);

} // namespace qpx
