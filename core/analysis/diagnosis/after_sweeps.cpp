#include "core/analysis/diagnosis/after_sweeps.h"

#include <algorithm>

namespace qpx {

Iterate iterateAfterSweeps(const Recording &recording, const Plan &plan, std::int64_t sweeps,
                           const std::stop_token &stop)
{
    const Trace &trace = recording.trace;
    if (sweeps == 0 || sweeps < trace.sweepAt(trace.size()))
        return recording.at(trace.endOfSweep(sweeps));
    if (recording.finished && sweeps >= recording.result.counters.sweeps)
        return *recording.history.back();
    Plan shortened = plan;
    shortened.options.maxSweeps = std::min(sweeps, plan.options.maxSweeps);
    Recorder recorder(recording.model, shortened, 0, stop);
    recorder.continueUnrecorded();
    recorder.advance(INT64_MAX, std::chrono::nanoseconds::max(), stop);
    return *recorder.snapshot().history.back();
}

} // namespace qpx
