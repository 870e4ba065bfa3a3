#pragma once

#include "core/trace/recorder.h"

namespace qpx {

/// How a run came to the constraints on which it ends. The recording's model must have an optimum.
struct Settling {
    /// Those with a multiplier in the end: the run's own if it has got there, else those of u*.
    std::vector<Index> active;
    /// The history from the point on which they stay active, and no constraint that x* leaves slack is; may be empty.
    std::vector<Sample> settled;
    /// The constraints that were in or out wrongly at the last point before that.
    std::vector<Index> latecomers;
};

Settling settlingOf(const Recording &recording);

/// The factor by which a sweep shrank the error late in the run, if enough sweeps were made above rounding.
std::optional<double> measuredRate(const Recording &recording, const Settling &settling);

/// The constraints that x* meets with equality, whatever their multipliers; no zero rows.
std::vector<Index> tightConstraints(const Model &model);

/// The length against which an error in x is small or large: the way from the unconstrained minimum to x*,
/// or ‖x*‖ where that is shorter and no mere rounding.
double errorScale(const Model &model);

} // namespace qpx
