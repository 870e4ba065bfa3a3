#include "core/trace/sweep_segment.h"

#include <algorithm>
#include <bit>

namespace qpx {
namespace {

constexpr std::int64_t stepsPerWord = 64;

} // namespace

bool SweepSegment::suits(const Solver &solver)
{
    // Up to here, a segment's steps are made again in a millisecond or two. Beyond it, a step costs about as much as
    // writing it down, unless there are very many rows of few variables.
    constexpr Index mostWorkInASweep = 400'000;
    return solver.turn() && solver.u().size() <= UINT16_MAX
           && solver.u().size() * solver.stepWork() <= mostWorkInASweep;
}

SweepSegment::SweepSegment(const Solver &solver)
    : Segment(solver.counters())
    , m_keyframe(std::make_shared<const Solver>(solver.fork()))
    , m_sweepLength(solver.u().size())
    , m_firstTurn(solver.turn().value_or(0))
    , m_shuffled(!solver.visitingOrder().empty())
{
}

std::size_t SweepSegment::bytes() const
{
    return sizeof(*this) + m_keyframe->forkBytes() + m_moved.size() * sizeof(std::uint64_t)
           + m_values.size() * sizeof(double) + m_coordinates.size() * sizeof(std::uint16_t);
}

/// Within a sweep each multiplier moves at most once, so the solver runs at full speed, and comparing u before and
/// after tells every move.
void SweepSegment::extend(Solver &solver, std::int64_t position)
{
    position = std::min(position, m_start.steps + fullLength());
    Vector before;
    while (m_end.steps < position && !solver.finished()) {
        const Index turn = solver.turn().value_or(0);
        before = solver.u();
        solver.advance(std::min<Index>(m_sweepLength - turn, position - m_end.steps));
        const Index count = solver.counters().steps - m_end.steps;
        if (m_shuffled)
            noteMoves(before, solver.u(), count,
                      [turn, order = solver.visitingOrder()](Index k) { return order[turn + k]; });
        else
            noteMoves(before, solver.u(), count, [turn](Index k) { return turn + k; });
        m_end = solver.counters();
    }
}

template <typename Order>
void SweepSegment::noteMoves(const Vector &before, const Vector &after, Index count, const Order &coordinateAt)
{
    for (Index k = 0; k < count;) {
        const std::int64_t used = (length() + k) % stepsPerWord;
        const Index inWord = std::min<Index>(count - k, stepsPerWord - used);
        std::uint64_t bits = 0;
        for (Index b = 0; b < inWord; ++b)
            bits |= std::uint64_t{after[coordinateAt(k + b)] != before[coordinateAt(k + b)]} << b;
        if (used == 0)
            m_moved.push_back(0);
        m_moved.back() |= bits << used;
        for (; bits != 0; bits &= bits - 1) {
            const Index i = coordinateAt(k + std::countr_zero(bits));
            m_values.push_back(after[i]);
            if (m_shuffled)
                m_coordinates.push_back(static_cast<std::uint16_t>(i));
        }
        k += inWord;
    }
    m_moveCount = std::ssize(m_values);
}

std::int64_t SweepSegment::fullLength() const
{
    constexpr std::int64_t fewestSteps = 2048;     // Making this many again takes some tens of microseconds.
    constexpr std::int64_t sweepsPerKeyframe = 16; // Keyframes then add a byte or two to a step.
    return std::max(fewestSteps, sweepsPerKeyframe * m_sweepLength);
}

bool SweepSegment::full() const
{
    return length() >= fullLength();
}

std::shared_ptr<const Segment> SweepSegment::copy() const
{
    return std::make_shared<const SweepSegment>(*this);
}

/// Calls `visit(position, i, value)` for the moves up to a position.
template <typename Visitor>
void SweepSegment::forEachMove(std::int64_t last, const Visitor &visit) const
{
    const std::int64_t steps = last - m_start.steps;
    std::size_t move = 0;
    std::int64_t sweepStart = -m_firstTurn;
    for (std::int64_t first = 0; first < steps; first += stepsPerWord) {
        for (std::uint64_t bits = m_moved[first / stepsPerWord]; bits != 0; bits &= bits - 1) {
            const std::int64_t step = first + std::countr_zero(bits);
            if (step >= steps)
                return;
            while (step >= sweepStart + m_sweepLength)
                sweepStart += m_sweepLength;
            visit(m_start.steps + step + 1, m_shuffled ? m_coordinates[move] : step - sweepStart, m_values[move]);
            ++move;
        }
    }
}

Vector SweepSegment::u(std::int64_t position) const
{
    Vector point = m_keyframe->u();
    forEachMove(position, [&point](std::int64_t, Index i, double value) { point[i] = value; });
    return point;
}

bool SweepSegment::moved(std::int64_t position) const
{
    const std::int64_t step = position - m_start.steps - 1;
    return (m_moved[step / stepsPerWord] >> (step % stepsPerWord) & 1) != 0;
}

std::int64_t SweepSegment::sweepsBefore(std::int64_t position) const
{
    return (m_firstTurn + position - m_start.steps - 1) / m_sweepLength;
}

// Sweeps are counted back from the end: at the keyframe, a move out of turn may or may not have begun the next one.
std::int64_t SweepSegment::sweepAt(std::int64_t position) const
{
    return m_end.sweeps - sweepsBefore(m_end.steps) + sweepsBefore(position);
}

std::int64_t SweepSegment::endOfSweep(std::int64_t sweep) const
{
    const std::int64_t completed = sweep + 1 - sweepAt(m_start.steps + 1);
    return m_start.steps + std::max<std::int64_t>(completed * m_sweepLength - m_firstTurn, 0);
}

void SweepSegment::forEachChange(std::int64_t first, std::int64_t last, const Trace::ChangeVisitor &visit) const
{
    Vector point = m_keyframe->u();
    forEachMove(last, [&](std::int64_t position, Index i, double value) {
        if (position >= first)
            visit(position, i, point[i], value);
        point[i] = value;
    });
}

bool SweepSegment::forEachStep(std::int64_t first, std::int64_t last, const Trace::StepVisitor &visit) const
{
    Solver solver = m_keyframe->fork();
    solver.advance(first - 1 - m_start.steps);
    for (std::int64_t position = first; position <= last; ++position) {
        if (const Step &step = solver.step(); !visit(step, solver.u()))
            return false;
    }
    return true;
}

} // namespace qpx
