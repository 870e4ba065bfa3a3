#pragma once

#include "core/problem/problem.h"
#include "core/solver/options.h"

namespace qpx {

/// The user's hand in a run.
struct Intervention {
    enum class Kind { StepAlong, FinishExactly };
    Kind kind = Kind::StepAlong;
    std::int64_t afterStep = 0; ///< It takes effect when this many steps have been made.
    Index coordinate = 0;       ///< For StepAlong. Passed over if the problem has no such constraint.

    friend bool operator==(const Intervention &, const Intervention &) = default;
};

/// All that decides a run, given the problem. Following it again gives the same steps.
struct Plan {
    Options options;
    std::set<Origin> dropped;                ///< Constraints switched off for this run alone.
    std::vector<Intervention> interventions; ///< In order of their steps.

    friend bool operator==(const Plan &, const Plan &) = default;
};

} // namespace qpx
