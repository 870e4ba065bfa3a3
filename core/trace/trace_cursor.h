#pragma once

#include "core/trace/segment.h"
#include "core/trace/trace.h"

#include <optional>

namespace qpx {

/// Visits positions of a trace. Going a little forward is cheaper than starting from a keyframe each time.
class TraceCursor
{
public:
    /// The trace must hold a run, and outlive this.
    explicit TraceCursor(const Trace &trace)
        : m_trace(trace)
    {
    }

    void moveTo(std::int64_t position);

    // The state at the position last moved to.
    const Vector &u() const { return m_reader->u(); }
    std::int64_t sweep() const { return m_reader->counters().sweeps; }

private:
    const Trace &m_trace;
    std::optional<Segment::Reader> m_reader;
    std::int64_t m_segmentEnd = 0;
};

} // namespace qpx
