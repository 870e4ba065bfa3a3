#include "core/trace/trace.h"

#include "core/trace/segment.h"

#include <algorithm>

namespace qpx {

const Segment &Trace::segmentOf(std::int64_t position) const
{
    return **std::partition_point(m_segments->begin(), m_segments->end() - 1,
                                  [position](const auto &segment) { return segment->end().steps < position; });
}

Step Trace::step(std::int64_t position) const
{
    Step found;
    forEachStep(position, position, [&found](const Step &visited, const Vector &) {
        found = visited;
        return false;
    });
    return found;
}

Vector Trace::u(std::int64_t position) const
{
    position = std::clamp<std::int64_t>(position, 0, m_size);
    return m_segments ? segmentOf(position).u(position) : Vector();
}

std::int64_t Trace::sweepAt(std::int64_t position) const
{
    position = std::min(position, m_size);
    return position > 0 ? segmentOf(position).sweepAt(position) : 0;
}

std::int64_t Trace::endOfSweep(std::int64_t sweep) const
{
    if (sweep <= 0 || m_size == 0)
        return 0;
    const auto segment = std::partition_point(m_segments->begin(), m_segments->end(),
                                              [sweep](const auto &each) { return each->end().sweeps <= sweep; });
    return segment == m_segments->end() ? m_size : (*segment)->endOfSweep(sweep);
}

std::int64_t Trace::nextMove(std::int64_t position) const
{
    for (std::int64_t later = std::max<std::int64_t>(position, 0) + 1; later < m_size; ++later) {
        if (segmentOf(later).moved(later))
            return later;
    }
    return m_size;
}

std::int64_t Trace::previousMove(std::int64_t position) const
{
    for (std::int64_t earlier = std::min(position - 1, m_size); earlier > 0; --earlier) {
        if (segmentOf(earlier).moved(earlier))
            return earlier;
    }
    return 0;
}

void Trace::forEachChange(std::int64_t first, std::int64_t last, const ChangeVisitor &visit) const
{
    last = std::min(last, m_size);
    for (first = std::max<std::int64_t>(first, 1); first <= last;) {
        const Segment &segment = segmentOf(first);
        segment.forEachChange(first, std::min(last, segment.end().steps), visit);
        first = segment.end().steps + 1;
    }
}

void Trace::forEachStep(std::int64_t first, std::int64_t last, const StepVisitor &visit) const
{
    last = std::min(last, m_size);
    for (first = std::max<std::int64_t>(first, 1); first <= last;) {
        const Segment &segment = segmentOf(first);
        if (!segment.forEachStep(first, std::min(last, segment.end().steps), visit))
            return;
        first = segment.end().steps + 1;
    }
}

} // namespace qpx
