#include "core/analysis/steps/landmarks.h"

#include "core/analysis/steps/rounding.h"

namespace qpx {

Landmarks landmarksOf(const Recording &recording, std::int64_t most)
{
    constexpr std::int64_t mostSteps = 100'000; // A pass over these takes about a millisecond.
    const Trace &trace = recording.trace;
    Landmarks marks;
    if (trace.size() == 0 || trace.size() > mostSteps)
        return marks;
    const DualProblem &dual = *recording.model->dual;
    if (trace.moveCount() <= most) {
        trace.forEachChange(1, trace.size(), [&](std::int64_t position, Index i, double before, double after) {
            const bool known = !marks.moves.empty() && marks.moves.back().position == position;
            if (!known && slackWithoutRounding(dual, i, (before - after) * dual.curvature(i), before) != 0)
                marks.moves.push_back({position, i});
        });
    }
    const std::int64_t sweeps = trace.sweepAt(trace.size());
    for (std::int64_t sweep = 1; sweep < sweeps && sweeps <= most; ++sweep)
        marks.sweepEnds.push_back(trace.endOfSweep(sweep));
    return marks;
}

} // namespace qpx
