#pragma once

#include "core/trace/plan.h"

namespace qpx {

/// Another way to run, which has been tried on this problem and did better.
struct Remedy {
    std::string action;  ///< "Use ω = 1.82", without a full stop.
    std::string outcome; ///< A sentence with what the trial measured.
    Plan plan;
};

struct Finding {
    enum class Kind {
        // There is no answer.
        NotPositiveDefinite,
        Infeasible,
        // What cost this run time or accuracy.
        Stall,
        LongProbes,
        SlowSettling,
        Zigzag,
        EarlyStop,
        CutShort,
        // Things to know about the problem.
        Duplicates,
        Dependent,
        Redundant,
        WeaklyActive,
        IllConditioned,
    };
    Kind kind = Kind::Zigzag;
    std::string title;
    std::string text;               ///< Sentences, with the names and the numbers.
    std::vector<Index> constraints; ///< Those to blame.
    std::vector<Remedy> remedies;

    bool isHopeless() const { return kind < Kind::Stall; }
    bool isTrouble() const { return kind < Kind::Duplicates; }
};

} // namespace qpx
