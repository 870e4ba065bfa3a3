#pragma once

#include "core/trace/recorder.h"

namespace qpx {

// What the history of a run says about its constraints. The recording must have a dual.

/// The constraints, those that matter most to the run first: any that are in conflict; then those whose multipliers do
/// the largest share of the moving, early or late; then those that were only ever violated; then the rest, as given.
/// Scaling a row does not change the order.
struct Ranking {
    std::vector<Index> order;
    Index moving = 0; ///< So many at the front have a multiplier that moves, or are in conflict.
};
Ranking rankConstraints(const Recording &recording);

/// The history with more points between two positions of the trace, for a closer look. They are spread evenly, and
/// fall on the ends of sweeps where there are many. Empty if the history is already as fine as that.
std::vector<std::int64_t> detailPositions(const Recording &recording, std::int64_t first, std::int64_t last);
History withDetail(const Recording &recording, const std::vector<std::int64_t> &positions,
                   const std::stop_token &stop = {});

/// The start, and the last point of each sweep that the history has.
History sweepEnds(const History &history);

/// A constraint's multiplier has left 0, or returned to it, since the point before.
struct SetChange {
    std::size_t point = 0; ///< In the history.
    bool enters = false;
};
std::vector<SetChange> activeSetChanges(const History &history, Index constraint);

} // namespace qpx
