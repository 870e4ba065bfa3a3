#pragma once

#include "core/solver/model.h"
#include "core/solver/options.h"

namespace qpx {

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

/// Rounded up, to the two digits of 2 − ω that matter.
double roundedOmega(double omega);

} // namespace qpx
