#pragma once

#include "core/solver/step.h"

namespace qpx {

/// A keyframe and the steps after it, packed. What follows from the steps before (the old multiplier, the counters)
/// is not stored, so a segment is read from its start.
class Segment
{
public:
    class Reader;

    Segment(Vector u, const Counters &counters, std::size_t expectedSteps);

    /// The counters at the keyframe; their `steps` is its position.
    const Counters &start() const { return m_start; }
    const Counters &end() const { return m_end; }
    std::size_t stepCount() const { return m_moves.size(); }
    std::size_t bytes() const;
    /// Long enough to pay for its keyframe; any longer would only be slower to read.
    bool full() const { return m_moves.size() + m_others.size() >= m_fullLength; }
    bool moved(std::int64_t position) const { return m_moves[position - m_start.steps - 1].moved; }

    void append(const Step &step)
    {
        const std::int64_t sweeps = step.counters.sweeps - m_end.sweeps;
        const std::int64_t evaluations = step.counters.evaluations - m_end.evaluations;
        const bool detailed = step.probeCount != 0 || step.stepLength != 0 || !step.others.empty() || !fitsByte(sweeps)
                              || !fitsByte(evaluations);
        m_moves.push_back({step.after, step.slack, step.phiChange, step.phi, static_cast<std::int32_t>(step.coordinate),
                           step.kind, static_cast<std::uint8_t>(sweeps), static_cast<std::uint8_t>(evaluations),
                           step.moved(), detailed});
        if (detailed)
            appendDetail(step);
        m_end = step.counters;
    }
    /// Gives back the memory held for steps that will not come.
    void shrink();

private:
    /// All of a Hildreth step.
    struct Move {
        double after, slack, phiChange, phi;
        std::int32_t coordinate;
        StepKind kind;
        std::uint8_t newSweeps, newEvaluations;
        bool moved : 1, detailed : 1;
    };
    static_assert(sizeof(Move) == 40);

    /// What the other methods add.
    struct Detail {
        std::int64_t sweeps, evaluations;
        double stepLength;
        std::array<Probe, 2> probes;
        std::int32_t probeCount, otherCount;
    };

    static bool fitsByte(std::int64_t count) { return static_cast<std::uint64_t>(count) <= UINT8_MAX; }
    void appendDetail(const Step &step);

    Vector m_keyframe;
    Counters m_start, m_end;
    std::size_t m_fullLength;
    std::vector<Move> m_moves;
    std::vector<Detail> m_details;
    std::vector<Change> m_others;
};

/// Replays a segment from its keyframe.
class Segment::Reader
{
public:
    explicit Reader(const Segment &segment);

    const Counters &counters() const { return m_counters; }
    std::int64_t position() const { return m_counters.steps; }
    const Vector &u() const { return m_u; }

    /// Passes the next step, and calls `changed(i, before, after)` for each entry of u that it moved.
    template <typename Visitor>
    void pass(const Visitor &changed)
    {
        const auto set = [&](Index i, double value) {
            if (m_u[i] != value)
                changed(i, m_u[i], value);
            m_u[i] = value;
        };
        const Move &move = *m_move++;
        ++m_counters.steps;
        m_counters.sweeps += move.newSweeps;
        m_counters.evaluations += move.newEvaluations;
        if (move.moved && move.coordinate >= 0)
            set(move.coordinate, move.after);
        if (!move.detailed)
            return;
        const Detail &detail = *m_detail++;
        m_counters.sweeps = detail.sweeps;
        m_counters.evaluations = detail.evaluations;
        for (const Change *end = m_other + detail.otherCount; m_other != end; ++m_other)
            set(m_other->index, m_other->value);
    }
    void skipTo(std::int64_t target);
    /// Passes the next step and describes it.
    void read(Step &step);

private:
    Vector m_u;
    Counters m_counters;
    const Move *m_move;
    const Detail *m_detail;
    const Change *m_other;
};

} // namespace qpx
