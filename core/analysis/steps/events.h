#pragma once

#include "core/trace/recorder.h"

namespace qpx {

/// What to look for in a run.
struct EventFilter {
    bool activeSet = false;         ///< A multiplier leaves 0 or returns to it…
    std::vector<Index> constraints; ///< …for one of these, or for any if there are none.
    std::optional<double> error;    ///< ‖x − x*‖ passes this value, in either direction.
};

struct RunEvent {
    enum class Kind { Enters, Leaves, ErrorFalls, ErrorRises };
    Kind kind = Kind::Enters;
    std::int64_t position = 0;
    Index constraint = -1; ///< That enters or leaves.
};

/// The first event at a position in from + 1…to. The search for an error costs n for each change of u.
std::optional<RunEvent> nextEvent(const Recording &recording, const EventFilter &filter, std::int64_t from,
                                  std::int64_t to, const std::stop_token &stop = {});
/// The last event at a position before this one.
std::optional<RunEvent> previousEvent(const Recording &recording, const EventFilter &filter, std::int64_t position,
                                      const std::stop_token &stop = {});

} // namespace qpx
