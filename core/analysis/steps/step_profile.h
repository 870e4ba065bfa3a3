#pragma once

#include "core/analysis/geometry/box.h"
#include "core/trace/recorder.h"

namespace qpx {

/// φ along the line of one step, where it is a parabola in t. If the step changes one multiplier, t is that
/// multiplier; if it changes several, t goes from 0 before the step to 1 after it.
struct StepProfile {
    std::optional<Index> coordinate;
    double from = 0, to = 0;
    double slope = 0;                              ///< dφ/dt at `from`.
    double curvature = 0;                          ///< d²φ/dt².
    double lowest = -infinity, highest = infinity; ///< Between these no multiplier has the wrong sign.
    std::vector<Probe> probes;

    /// φ at t, less φ before the step.
    double phiChange(double t) const { return (t - from) * (slope + curvature / 2 * (t - from)); }
    /// A view of (t, change in φ) that shows the move, the probes and why the move ends where it does.
    Box frame() const;
};

/// Of the step that led to a position from 1. The recording must have a dual.
StepProfile stepProfile(const Recording &recording, std::int64_t position);

} // namespace qpx
