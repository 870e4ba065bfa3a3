#pragma once

#include "ui/workspace/runner.h"

namespace qpx {

/// Whether something computed from a run is still good.
struct RunStamp {
    std::shared_ptr<const Model> model;
    Plan plan;
    std::int64_t steps = 0; ///< Of the trace.

    /// The run is the stamped one, perhaps longer or shorter.
    bool continuesIn(const Run &run) const { return model == run.recording.model && plan == run.plan; }
    friend bool operator==(const RunStamp &, const RunStamp &) = default;
};

inline RunStamp stampOf(const Run &run)
{
    return {run.recording.model, run.plan, run.recording.trace.size()};
}

} // namespace qpx
