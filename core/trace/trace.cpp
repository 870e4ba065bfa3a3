#include "core/trace/trace.h"

#include "core/trace/trace_cursor.h"

#include <algorithm>

namespace qpx {

std::int64_t Trace::size() const
{
    return m_size;
}

std::size_t Trace::bytes() const
{
    return m_bytes;
}

Trace::Segments::const_iterator Trace::segmentOf(std::int64_t position) const
{
    return std::partition_point(m_segments->begin(), m_segments->end() - 1,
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
    if (!m_segments)
        return {};
    TraceCursor cursor(*this);
    cursor.moveTo(position);
    return cursor.u();
}

std::int64_t Trace::sweepAt(std::int64_t position) const
{
    return step(std::min(position, m_size)).counters.sweeps;
}

std::int64_t Trace::endOfSweep(std::int64_t sweep) const
{
    if (sweep <= 0 || m_size == 0)
        return 0;
    const auto segment = std::partition_point(m_segments->begin(), m_segments->end(),
                                              [sweep](const auto &each) { return each->end().sweeps <= sweep; });
    if (segment == m_segments->end())
        return m_size;
    Segment::Reader reader(**segment);
    while (reader.counters().sweeps <= sweep)
        reader.skipTo(reader.position() + 1);
    return reader.position() - 1;
}

bool Trace::moved(std::int64_t position) const
{
    return (*segmentOf(position))->moved(position);
}

std::int64_t Trace::nextMove(std::int64_t position) const
{
    for (std::int64_t later = std::max<std::int64_t>(position, 0) + 1; later < m_size; ++later) {
        if (moved(later))
            return later;
    }
    return m_size;
}

std::int64_t Trace::previousMove(std::int64_t position) const
{
    for (std::int64_t earlier = std::min(position - 1, m_size); earlier > 0; --earlier) {
        if (moved(earlier))
            return earlier;
    }
    return 0;
}

void Trace::forEachChange(std::int64_t first, std::int64_t last, const ChangeVisitor &visit) const
{
    first = std::max<std::int64_t>(first, 1);
    last = std::min(last, m_size);
    while (first <= last) {
        const Segment &segment = **segmentOf(first);
        Segment::Reader reader(segment);
        reader.skipTo(first - 1);
        for (const std::int64_t end = std::min(last, segment.end().steps); first <= end; ++first)
            reader.pass([&](Index i, double before, double after) { visit(first, i, before, after); });
    }
}

void Trace::forEachStep(std::int64_t first, std::int64_t last, const StepVisitor &visit) const
{
    first = std::max<std::int64_t>(first, 1);
    last = std::min(last, m_size);
    Step current;
    while (first <= last) {
        const Segment &segment = **segmentOf(first);
        Segment::Reader reader(segment);
        reader.skipTo(first - 1);
        for (const std::int64_t end = std::min(last, segment.end().steps); first <= end; ++first) {
            reader.read(current);
            if (!visit(current, reader.u()))
                return;
        }
    }
}

} // namespace qpx
