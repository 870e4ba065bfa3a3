#include "core/trace/trace_cursor.h"

#include <algorithm>

namespace qpx {

void TraceCursor::moveTo(std::int64_t position)
{
    position = std::min(position, m_trace.size());
    if (!m_reader || position < m_reader->position() || position > m_segmentEnd) {
        const Segment &segment = **m_trace.segmentOf(position);
        m_reader.emplace(segment);
        m_segmentEnd = segment.end().steps;
    }
    m_reader->skipTo(position);
}

} // namespace qpx
