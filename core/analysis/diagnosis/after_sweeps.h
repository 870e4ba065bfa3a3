#pragma once

#include "core/trace/recorder.h"

namespace qpx {

/// The point at which a run would be after some sweeps; its last if it ends sooner. The model must have a dual.
Iterate iterateAfterSweeps(const Recording &recording, const Plan &plan, std::int64_t sweeps,
                           const std::stop_token &stop = {});

} // namespace qpx
