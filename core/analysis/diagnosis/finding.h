#pragma once

#include "core/trace/plan.h"

namespace qpx {

/// Another way to run, which has been tried on this problem and did better.
struct Remedy {
    std::string action;  ///< Short enough for a button: "Use ω = 1.82".
    std::string outcome; ///< A sentence with what the trial measured.
    Plan plan;
};

struct Finding {
    enum class Kind {
        NotPositiveDefinite,
        Infeasible,
        Stall,
        SlowSettling,
        Zigzag,
        EarlyStop,
        CutShort,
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

    /// Whether it cost this run time or accuracy, rather than being something to know about the problem.
    bool isTrouble() const { return kind <= Kind::CutShort; }
};

} // namespace qpx
