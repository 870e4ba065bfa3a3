#pragma once

#include "core/solver/step.h"

#include <functional>
#include <memory>

namespace qpx {

class Segment;

/// The recorded steps of a run. Position k is the state after k steps, so 0 is the start.
/// A copy is cheap, shares its memory, and may be read on another thread while the original grows.
class Trace
{
public:
    /// The last position.
    std::int64_t size() const { return m_size; }
    /// The steps that changed u.
    std::int64_t moveCount() const { return m_moveCount; }
    std::size_t bytes() const { return m_bytes; }

    /// The step that led to a position in 1…size(). Up to a millisecond or two, as it may have to be made again.
    Step step(std::int64_t position) const;
    /// Found from the nearest keyframe.
    Vector u(std::int64_t position) const;
    /// The sweeps begun by a position.
    std::int64_t sweepAt(std::int64_t position) const;
    /// The position at which a sweep (from 1) ends, or the last one; 0 for sweep 0.
    std::int64_t endOfSweep(std::int64_t sweep) const;
    /// The nearest position after (or before) this one whose step moved u; else the last (or first).
    std::int64_t nextMove(std::int64_t position) const;
    std::int64_t previousMove(std::int64_t position) const;

    /// Replays the changes of u that lead to the positions first…last, far faster than forEachStep().
    using ChangeVisitor = std::function<void(std::int64_t position, Index i, double before, double after)>;
    void forEachChange(std::int64_t first, std::int64_t last, const ChangeVisitor &visit) const;
    /// Replays the steps that lead to first…last, each with the u that it leaves, until the visitor returns false.
    using StepVisitor = std::function<bool(const Step &step, const Vector &u)>;
    void forEachStep(std::int64_t first, std::int64_t last, const StepVisitor &visit) const;

private:
    friend class TraceWriter;
    using Segments = std::vector<std::shared_ptr<const Segment>>;

    /// The segment that holds the step to a position; the first for position 0.
    const Segment &segmentOf(std::int64_t position) const;

    std::shared_ptr<const Segments> m_segments; ///< Null where there was nothing to record.
    std::int64_t m_size = 0;
    std::int64_t m_moveCount = 0;
    std::size_t m_bytes = 0;
};

} // namespace qpx
