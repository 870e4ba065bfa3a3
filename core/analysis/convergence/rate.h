#pragma once

#include "core/trace/recorder.h"

namespace qpx {

/// A rate below this is a sweep that ends the matter, seen through rounding.
inline constexpr double vanishingRate = 5e-4;

/// How fast a run should converge once its active set has settled, as a line to draw over the measured error.
struct PredictedRate {
    double rate = 0;         ///< The factor by which a sweep shrinks the error in x. The gap shrinks by its square.
    double stepsInSweep = 1; ///< The number of constraints.
    Sample from;             ///< The measured point, after the active set has settled, at which the line starts.

    /// The predicted ‖x − x*‖ at a position from `from.position` on.
    double errorAt(double position) const;
};

/// MNP1R, or Hildreth's method in cyclic order.
bool sweepsCyclically(const Options &options);
/// The ω that a run really uses: 1 for all but Hildreth's method.
double relaxationOf(const Options &options);

/// Absent where the theory says nothing: without an optimum, for other than cyclic sweeps, before the active set has
/// settled, or where a single sweep ends the matter. May take a second on a large problem.
std::optional<PredictedRate> predictRate(const Recording &recording, const Options &options,
                                         const std::stop_token &stop = {});

} // namespace qpx
