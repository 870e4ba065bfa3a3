#pragma once

#include "core/trace/segment.h"

namespace qpx {

/// For a method whose sweep visits each coordinate once, and is so quick that writing its steps down would take longer
/// than making them. All that is kept is a bit for each step and the value of each move. The rest of a step is found by
/// making it again, from a copy of the solver at the keyframe.
class SweepSegment final : public Segment
{
public:
    static bool suits(const Solver &solver);
    explicit SweepSegment(const Solver &solver);

    std::size_t bytes() const override;
    void extend(Solver &solver, std::int64_t position) override;
    bool full() const override;
    std::shared_ptr<const Segment> copy() const override;

    Vector u(std::int64_t position) const override;
    bool moved(std::int64_t position) const override;
    std::int64_t sweepAt(std::int64_t position) const override;
    std::int64_t endOfSweep(std::int64_t sweep) const override;
    void forEachChange(std::int64_t first, std::int64_t last, const Trace::ChangeVisitor &visit) const override;
    bool forEachStep(std::int64_t first, std::int64_t last, const Trace::StepVisitor &visit) const override;

private:
    std::int64_t length() const { return m_end.steps - m_start.steps; }
    std::int64_t fullLength() const;
    /// The sweeps that were completed between the keyframe and the step to a position.
    std::int64_t sweepsBefore(std::int64_t position) const;
    template <typename Order>
    void noteMoves(const Vector &before, const Vector &after, Index count, const Order &coordinateAt);
    template <typename Visitor>
    void forEachMove(std::int64_t last, const Visitor &visit) const;

    std::shared_ptr<const Solver> m_keyframe;
    Index m_sweepLength;
    Index m_firstTurn;
    bool m_shuffled;
    std::vector<std::uint64_t> m_moved;       ///< A bit for each step, from the lowest.
    std::vector<double> m_values;             ///< The new multiplier, for each bit that is set.
    std::vector<std::uint16_t> m_coordinates; ///< Whose it is; empty in the cyclic order, where the position tells.
};

} // namespace qpx
