#pragma once

#include "core/analysis/diagnosis/finding.h"
#include "core/analysis/diagnosis/wording.h"
#include "core/trace/recorder.h"

namespace qpx {

/// Why a run is slow or ends wrong, and what helps.
struct Diagnosis {
    /// The factor by which a cyclic sweep shrinks the error once the active set has settled, at the run's own ω.
    std::optional<double> rate;
    std::optional<double> measuredRate; ///< The same, read off the run.
    std::optional<double> omega;        ///< The relaxation that makes the rate least.
    std::vector<Index> slowConstraints; ///< Those that set the rate.
    std::optional<double> distance;     ///< ‖x − x*‖ where the run stands.
    std::string summary;                ///< A sentence or two, also where there is no finding.
    std::vector<Finding> findings;      ///< Troubles first.
};

/// `plan` is the one that the recording followed. A run of the gradient or active-set method is also told how
/// Hildreth's method would fare. Takes some seconds at most; after a stop request the result is incomplete.
Diagnosis diagnose(const Recording &recording, const Plan &plan, const Wording &wording,
                   const std::stop_token &stop = {});

} // namespace qpx
