#pragma once

#include "core/solver/dual_problem.h"
#include "core/solver/options.h"
#include "core/solver/result.h"

#include <span>

namespace qpx {

/// Where a run stands. It outlasts a change of method.
struct MethodState {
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
    Method(const DualProblem &dual, MethodState &run)
        : m_dual(dual)
        , m_run(run)
    {
    }
    Method(const Method &) = delete;
    Method &operator=(const Method &) = delete;
    virtual ~Method() = default;

    /// Makes one move, and ends the run if it was the last. Fills in the move itself; the Solver adds the rest.
    virtual void step(Step &step) = 0;
    /// Makes moves until there were `count` or the run ends, and returns their number.
    virtual std::int64_t advance(std::int64_t count, Step &last)
    {
        std::int64_t made = 0;
        for (; made < count && m_run.stop == Stop::Running; ++made)
            step(last);
        return made;
    }
    /// Carries on after u was changed from outside, by the move given.
    virtual void resume(const Step &outOfTurn) = 0;
    /// Whether a move can change more than one multiplier.
    virtual bool movesSeveral() const = 0;

    // For a method whose sweep visits each coordinate once; see Solver.
    virtual std::optional<Index> turn() const { return std::nullopt; }
    virtual std::span<const Index> visitingOrder() const { return {}; }
    /// Its twin, which moves a copy of the run.
    virtual std::unique_ptr<Method> fork(MethodState & /*copy*/) const { return nullptr; }

    /// The point x(u), as exactly as the method knows it.
    virtual Vector x() const { return m_dual.x(m_run.u); }
    /// After Stop::Unbounded: the constraints of a checked proof that there is no solution.
    virtual std::vector<Index> conflict() const { return {}; }

protected:
    const DualProblem &m_dual;
    MethodState &m_run;
};

} // namespace qpx
