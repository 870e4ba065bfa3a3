#pragma once

#include "core/trace/segment.h"
#include "core/trace/trace.h"

namespace qpx {

/// Packs steps into segments. A full segment never changes again, so every Trace taken from here shares it.
class TraceWriter
{
public:
    explicit TraceWriter(const Vector &start);

    std::int64_t size() const { return m_open.end().steps; }
    std::size_t bytes() const { return m_sealedBytes + m_open.bytes(); }

    void append(const Step &step) { m_open.append(step); }
    bool wantsKeyframe() const { return m_open.full(); }
    /// `u` is the state after the last step.
    void addKeyframe(const Vector &u);

    Trace trace() const;

private:
    Trace::Segments m_sealed;
    std::size_t m_sealedBytes = 0;
    Segment m_open;
};

} // namespace qpx
