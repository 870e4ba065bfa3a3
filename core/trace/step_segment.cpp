#include "core/trace/step_segment.h"

#include <algorithm>

namespace qpx {

/// Passes over the steps in order, keeping u and the counters.
class StepSegment::Reader
{
public:
    /// Stands at a position.
    Reader(const StepSegment &segment, std::int64_t position)
        : m_u(segment.m_keyframe)
        , m_counters(segment.m_start)
        , m_move(segment.m_moves.data())
        , m_detail(segment.m_details.data())
        , m_other(segment.m_others.data())
    {
        while (m_counters.steps < position)
            pass([](Index, double, double) {});
    }

    Vector &u() { return m_u; }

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
        m_counters.sweeps += move.beginsSweep ? 1 : 0;
        m_counters.evaluations += move.evaluations;
        if (move.moved && move.coordinate >= 0)
            set(move.coordinate, move.after);
        if (!move.detailed)
            return;
        for (const Change *end = m_other + m_detail++->otherCount; m_other != end; ++m_other)
            set(m_other->index, m_other->value);
    }

    /// Passes the next step and describes it.
    void read(Step &step)
    {
        const Move &move = *m_move;
        step.kind = move.kind;
        step.coordinate = move.coordinate;
        step.before = move.coordinate >= 0 && move.moved ? m_u[move.coordinate] : move.after;
        step.after = move.after;
        step.slack = move.slack;
        step.phiChange = move.phiChange;
        step.phi = move.phi;

        const Detail detail = move.detailed ? *m_detail : Detail{};
        step.stepLength = detail.stepLength;
        step.probeCount = detail.probeCount;
        step.probes = detail.probes;
        step.others.assign(m_other, m_other + detail.otherCount);

        pass([](Index, double, double) {});
        step.counters = m_counters;
    }

private:
    Vector m_u;
    Counters m_counters;
    const Move *m_move;
    const Detail *m_detail;
    const Change *m_other;
};

StepSegment::StepSegment(const Solver &solver)
    : Segment(solver.counters())
    , m_keyframe(solver.u())
{
}

void StepSegment::append(const Step &step)
{
    const bool detailed = step.probeCount != 0 || step.stepLength != 0 || !step.others.empty();
    m_moves.push_back({step.after, step.slack, step.phiChange, step.phi, static_cast<std::int32_t>(step.coordinate),
                       step.kind, step.counters.sweeps != m_end.sweeps, step.moved(), detailed,
                       static_cast<std::uint16_t>(step.counters.evaluations - m_end.evaluations)});
    if (detailed) {
        m_details.push_back(
            {step.stepLength, step.probes, step.probeCount, static_cast<std::int32_t>(step.others.size())});
        m_others.insert(m_others.end(), step.others.begin(), step.others.end());
    }
    m_moveCount += step.moved() ? 1 : 0;
    m_end = step.counters;
}

std::size_t StepSegment::bytes() const
{
    return sizeof(*this) + static_cast<std::size_t>(m_keyframe.size()) * sizeof(double) + m_moves.size() * sizeof(Move)
           + m_details.size() * sizeof(Detail) + m_others.size() * sizeof(Change);
}

void StepSegment::extend(Solver &solver, std::int64_t position)
{
    while (m_end.steps < position && !solver.finished() && !full())
        append(solver.step());
}

bool StepSegment::full() const
{
    constexpr Index fewestChanges = 1024;  // Passing this many takes a few microseconds.
    constexpr Index sweepsPerKeyframe = 2; // Keyframes then add 4 bytes to a step.
    return std::ssize(m_moves) + std::ssize(m_others) >= std::max(fewestChanges, sweepsPerKeyframe * m_keyframe.size());
}

std::shared_ptr<const Segment> StepSegment::copy() const
{
    return std::make_shared<const StepSegment>(*this);
}

Vector StepSegment::u(std::int64_t position) const
{
    return std::move(Reader(*this, position).u());
}

bool StepSegment::moved(std::int64_t position) const
{
    return m_moves[position - m_start.steps - 1].moved;
}

std::int64_t StepSegment::sweepAt(std::int64_t position) const
{
    const auto end = m_moves.begin() + (position - m_start.steps);
    return m_start.sweeps + std::count_if(m_moves.begin(), end, [](const Move &move) { return move.beginsSweep; });
}

std::int64_t StepSegment::endOfSweep(std::int64_t sweep) const
{
    std::int64_t begun = m_start.sweeps;
    const auto next =
        std::ranges::find_if(m_moves, [&](const Move &move) { return move.beginsSweep && ++begun > sweep; });
    return m_start.steps + (next - m_moves.begin());
}

void StepSegment::forEachChange(std::int64_t first, std::int64_t last, const Trace::ChangeVisitor &visit) const
{
    Reader reader(*this, first - 1);
    for (std::int64_t position = first; position <= last; ++position)
        reader.pass([&](Index i, double before, double after) { visit(position, i, before, after); });
}

bool StepSegment::forEachStep(std::int64_t first, std::int64_t last, const Trace::StepVisitor &visit) const
{
    Reader reader(*this, first - 1);
    Step step;
    for (std::int64_t position = first; position <= last; ++position) {
        reader.read(step);
        if (!visit(step, reader.u()))
            return false;
    }
    return true;
}

} // namespace qpx
