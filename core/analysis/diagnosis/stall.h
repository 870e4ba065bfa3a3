#pragma once

#include "core/trace/recorder.h"

namespace qpx {

/// Sweeps that end at the same x, short of x*, while u moves along a direction that x does not feel.
struct Stall {
    std::int64_t firstSweep = 0, lastSweep = 0; ///< Of the longest such stretch.
    std::int64_t sweeps = 0;                    ///< In all such stretches together.
    double error = 0;                           ///< ‖x − x*‖ meanwhile.
    std::vector<Index> constraints;             ///< Those whose multipliers move, most first.

    /// The multiplier that is on its way to 0, and will end the stall by getting there.
    struct Drain {
        Index constraint = 0;
        double from = 0, perSweep = 0;
    };
    std::optional<Drain> drain;
};

/// For a coordinate method, on a model with an optimum. Looks no further than the position at which the active set
/// has settled: slowness after that is a zigzag.
std::optional<Stall> findStall(const Recording &recording, std::int64_t settledAt);

} // namespace qpx
