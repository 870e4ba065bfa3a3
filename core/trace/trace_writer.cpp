#include "core/trace/trace_writer.h"

#include <utility>

namespace qpx {

TraceWriter::TraceWriter(const Vector &start)
    : m_open(start, {}, 0)
{
}

void TraceWriter::addKeyframe(const Vector &u)
{
    m_open.shrink();
    m_sealedBytes += m_open.bytes();
    Segment next(u, m_open.end(), m_open.stepCount());
    m_sealed.push_back(std::make_shared<const Segment>(std::exchange(m_open, std::move(next))));
}

Trace TraceWriter::trace() const
{
    auto segments = std::make_shared<Trace::Segments>();
    segments->reserve(m_sealed.size() + 1);
    segments->assign(m_sealed.begin(), m_sealed.end());
    segments->push_back(std::make_shared<const Segment>(m_open));

    Trace copy;
    copy.m_segments = std::move(segments);
    copy.m_size = size();
    copy.m_bytes = bytes();
    return copy;
}

} // namespace qpx
