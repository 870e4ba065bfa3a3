#include "core/trace/segment.h"

#include <algorithm>

namespace qpx {
namespace {

/// Replaying this many changes takes a few microseconds.
constexpr std::size_t shortestSegment = 1024;
/// With a keyframe after every two sweeps, keyframes add 4 bytes to a step.
constexpr std::size_t sweepsPerKeyframe = 2;

} // namespace

Segment::Segment(Vector u, const Counters &counters, std::size_t expectedSteps)
    : m_keyframe(std::move(u))
    , m_start(counters)
    , m_end(counters)
    , m_fullLength(std::max(shortestSegment, sweepsPerKeyframe * static_cast<std::size_t>(m_keyframe.size())))
{
    m_moves.reserve(expectedSteps);
}

std::size_t Segment::bytes() const
{
    return sizeof(Segment) + static_cast<std::size_t>(m_keyframe.size()) * sizeof(double)
           + m_moves.size() * sizeof(Move) + m_details.size() * sizeof(Detail) + m_others.size() * sizeof(Change);
}

void Segment::shrink()
{
    m_moves.shrink_to_fit();
    m_details.shrink_to_fit();
    m_others.shrink_to_fit();
}

void Segment::appendDetail(const Step &step)
{
    m_details.push_back({step.counters.sweeps, step.counters.evaluations, step.stepLength, step.probes, step.probeCount,
                         static_cast<std::int32_t>(step.others.size())});
    m_others.insert(m_others.end(), step.others.begin(), step.others.end());
}

Segment::Reader::Reader(const Segment &segment)
    : m_u(segment.m_keyframe)
    , m_counters(segment.m_start)
    , m_move(segment.m_moves.data())
    , m_detail(segment.m_details.data())
    , m_other(segment.m_others.data())
{
}

void Segment::Reader::skipTo(std::int64_t target)
{
    while (position() < target)
        pass([](Index, double, double) {});
}

void Segment::Reader::read(Step &step)
{
    const Move &move = *m_move;
    step.kind = move.kind;
    step.coordinate = move.coordinate;
    step.before = move.coordinate >= 0 ? m_u[move.coordinate] : move.after;
    step.after = move.after;
    step.slack = move.slack;
    step.phiChange = move.phiChange;
    step.phi = move.phi;

    const Detail detail = move.detailed ? *m_detail : Detail{};
    step.stepLength = detail.stepLength;
    step.probeCount = detail.probeCount;
    step.probes = detail.probes;
    step.others.assign(m_other, m_other + detail.otherCount);

    skipTo(position() + 1);
    step.counters = m_counters;
}

} // namespace qpx
