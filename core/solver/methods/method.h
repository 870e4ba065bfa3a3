#pragma once

#include "core/solver/dual_problem.h"
#include "core/solver/options.h"
#include "core/solver/result.h"

namespace qpx {

/// Where a run stands. It outlasts a change of method.
struct RunState {
    Options options;
    Vector u;
    double phi = 0;
    Counters counters;
    Stop stop = Stop::Running;
};

/// A state machine that lowers φ, one move at a time.
class Method
{
public:
    Method(const DualProblem &dual, RunState &run)
        : m_dual(dual)
        , m_run(run)
    {
    }
    Method(const Method &) = delete;
    Method &operator=(const Method &) = delete;
    virtual ~Method() = default;

    /// Makes one move, and ends the run if it was the last. Fills in the move itself; the Solver adds the rest.
    virtual void step(Step &step) = 0;
    /// Carries on after u was changed from outside, by the move given.
    virtual void resume(const Step &outOfTurn) = 0;
    /// Whether a move can change more than one multiplier.
    virtual bool movesSeveral() const = 0;

    /// The point x(u), as exactly as the method knows it.
    virtual Vector x() const { return m_dual.x(m_run.u); }
    /// After Stop::Unbounded: the constraints of a checked proof that there is no solution.
    virtual std::vector<Index> conflict() const { return {}; }

protected:
    const DualProblem &m_dual;
    RunState &m_run;
};

} // namespace qpx
