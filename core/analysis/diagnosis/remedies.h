#pragma once

#include "core/analysis/diagnosis/finding.h"
#include "core/analysis/diagnosis/trial.h"
#include "core/analysis/diagnosis/wording.h"

#include <chrono>

namespace qpx {

/// Tries changes to a plan, and keeps those that did better than the plan itself.
/// The whole search has a few seconds; what it has no time to try, it does not offer.
class RemedySearch
{
public:
    /// The model must have an optimum. `known` is the plan's own outcome, where it has been run to its end.
    RemedySearch(const Model &model, Plan plan, std::optional<Trial> known, const Wording &wording,
                 std::stop_token stop);

    /// Another ω, near the one that theory suggests, or another order. They are worded for one who uses `inUse`.
    std::vector<Remedy> faster(double suggestedOmega, MethodKind inUse);
    /// A power of ten for FSTEP that is below the first moves.
    std::optional<Remedy> shorterProbes(const Iterate &start);
    /// The loosest tighter tolerances that come far nearer to x*.
    std::optional<Remedy> tighter();
    /// Lifting the limit that ended the run.
    std::optional<Remedy> longer();
    std::optional<Remedy> exactMethod();
    /// Leaving out constraints on which x* does not depend. One side of a range cannot go without the other.
    std::optional<Remedy> without(const std::vector<Index> &constraints);

private:
    struct Attempt {
        Plan plan;
        Trial trial;
        Trial rival; ///< The plan's own outcome for the same effort.
    };

    /// The plan's outcome: the known one, or else that of a trial.
    const Trial &baseline();
    /// Absent if there was no time, or if it needs more than `mostSweeps` and those are fewer than the plan's own.
    std::optional<Attempt> attempt(const Plan &plan, std::int64_t mostSweeps = INT64_MAX);
    std::optional<Attempt> bestOf(const std::vector<Plan> &plans);
    bool isFaster(const Attempt &attempt) const;
    bool isCloser(const Attempt &attempt) const;
    Remedy remedy(std::string action, const Attempt &attempt) const;

    const Model &m_model;
    Plan m_plan;
    std::optional<Trial> m_baseline;
    const Wording &m_wording;
    std::stop_token m_stop;
    std::chrono::steady_clock::time_point m_deadline;
    double m_negligibleError;
    std::vector<Trial> m_shortBaselines;
};

/// For an infeasible problem: the constraints of the conflict without any one of which there is an optimum.
std::vector<Remedy> conflictRemedies(const Model &model, const Plan &plan, const Wording &wording,
                                     const std::stop_token &stop);

} // namespace qpx
