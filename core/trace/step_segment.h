#pragma once

#include "core/trace/segment.h"

namespace qpx {

/// Keeps each step whole, but for what follows from those before it: the old multiplier and the counters.
/// It serves every method.
class StepSegment final : public Segment
{
public:
    explicit StepSegment(const Solver &solver);

    void append(const Step &step);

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
    class Reader;

    /// All of a Hildreth step.
    struct Move {
        double after, slack, phiChange, phi;
        std::int32_t coordinate;
        StepKind kind;
        bool beginsSweep : 1, moved : 1, detailed : 1;
        std::uint16_t evaluations; ///< A gradient step can halve its length about a thousand times, and no more.
    };
    static_assert(sizeof(Move) == 40);

    /// What the other methods add.
    struct Detail {
        double stepLength;
        std::array<Probe, 2> probes;
        std::int32_t probeCount, otherCount;
    };

    Vector m_keyframe;
    std::vector<Move> m_moves;
    std::vector<Detail> m_details;
    std::vector<Change> m_others;
};

} // namespace qpx
