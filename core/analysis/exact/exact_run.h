#pragma once

#include "core/analysis/exact/exact_problem.h"
#include "core/trace/trace.h"

namespace qpx {

/// Repeats a recorded run in exact arithmetic, for as long as the iterates stay short and agree with the record.
/// It follows Hildreth's method, MNP1R and the active-set method; the gradient method's step is not rational.
/// Steps are worked out when first asked for, and kept. The trace may grow between calls.
class ExactRun
{
public:
    /// `omega` is the run's relaxation.
    ExactRun(const ExactProblem &problem, double omega);
    ~ExactRun();
    ExactRun(const ExactRun &) = delete;
    ExactRun &operator=(const ExactRun &) = delete;

    std::optional<ExactPoint> point(const Trace &trace, std::int64_t position);
    /// The step that led to a position.
    std::optional<ExactStep> step(const Trace &trace, std::int64_t position);

private:
    struct Replay;
    std::unique_ptr<Replay> m_replay;
};

} // namespace qpx
