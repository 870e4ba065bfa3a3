#pragma once

#include "core/trace/recorder.h"

namespace qpx {

/// How far a plan got within a bounded effort.
struct Trial {
    Counters counters;
    double error = 0;      ///< ‖x − x*‖, for the x* of the problem with no constraint dropped.
    bool finished = false; ///< By its own stop rule, and not by a limit.
};

/// The sweeps that some number of multiplications pays for; at least a few.
std::int64_t affordableSweeps(const DualProblem &dual, const Options &options, double multiplications);

/// Runs a plan, without its interventions, for at most `mostSweeps` and about a second. The model must have an optimum.
Trial tryPlan(const Model &model, const Plan &plan, std::int64_t mostSweeps, const std::stop_token &stop = {});

struct OmegaPoint {
    double omega = 1;
    std::optional<std::int64_t> sweeps; ///< Absent where the effort ran out first.
};

struct OmegaScan {
    std::vector<OmegaPoint> points; ///< By rising ω.
    std::int64_t mostSweeps = 0;    ///< The effort given to each.
};

/// The sweeps that Hildreth's method, in the options' order and from their start, needs to cut the error in x to
/// `reduction` times its first value, for ω across (0, 2) and closely around the best. The model must have an optimum.
OmegaScan scanOmega(const Model &model, Options options, double reduction, const std::stop_token &stop = {});

/// The point at which a run would be after some sweeps; its last if it ends sooner. The model must have a dual.
Iterate iterateAfterSweeps(const Recording &recording, const Plan &plan, std::int64_t sweeps,
                           const std::stop_token &stop = {});

/// Rounded up, to the two digits of 2 − ω that matter.
double roundedOmega(double omega);

} // namespace qpx
