#pragma once

#include "core/solver/solver.h"
#include "core/trace/trace.h"

namespace qpx {

/// A keyframe and some hundreds or thousands of steps after it. Positions are those of the whole run: the keyframe
/// is at start().steps, and the steps lead to the positions after it, up to end().steps.
class Segment
{
public:
    virtual ~Segment() = default;
    Segment &operator=(const Segment &) = delete;

    const Counters &start() const { return m_start; }
    const Counters &end() const { return m_end; }
    /// The steps that changed u.
    std::int64_t moveCount() const { return m_moveCount; }
    virtual std::size_t bytes() const = 0;

    /// Makes the solver's next steps and keeps them, until a position, the end of the run, or full().
    virtual void extend(Solver &solver, std::int64_t position) = 0;
    /// Long enough to pay for its keyframe; any longer would only be slower to read.
    virtual bool full() const = 0;
    /// With no memory held for steps to come.
    virtual std::shared_ptr<const Segment> copy() const = 0;

    // As in Trace, for positions of this segment.
    virtual Vector u(std::int64_t position) const = 0;
    virtual bool moved(std::int64_t position) const = 0;
    virtual std::int64_t sweepAt(std::int64_t position) const = 0;
    /// For a sweep before end().sweeps.
    virtual std::int64_t endOfSweep(std::int64_t sweep) const = 0;
    virtual void forEachChange(std::int64_t first, std::int64_t last, const Trace::ChangeVisitor &visit) const = 0;
    /// False once the visitor has returned false.
    virtual bool forEachStep(std::int64_t first, std::int64_t last, const Trace::StepVisitor &visit) const = 0;

protected:
    explicit Segment(const Counters &start)
        : m_start(start)
        , m_end(start)
    {
    }
    Segment(const Segment &) = default;

    Counters m_start, m_end;
    std::int64_t m_moveCount = 0;
};

} // namespace qpx
