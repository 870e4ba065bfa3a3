#pragma once

#include "core/trace/segment.h"

namespace qpx {

/// Makes a solver's steps and packs them into segments. A closed segment never changes again, so every Trace taken
/// from here shares it. The solver must make no step but through this.
class TraceWriter
{
public:
    explicit TraceWriter(Solver &solver);

    /// Goes on until a position, the end of the run or the end of a segment, whichever comes first.
    void advance(std::int64_t position);
    void stepAlong(Index coordinate);

    std::size_t bytes() const { return m_closedBytes + m_open->bytes(); }
    std::int64_t moveCount() const { return m_closedMoves + m_open->moveCount(); }
    Trace trace() const;

private:
    template <typename Kind>
    Kind &open();

    Solver &m_solver;
    Trace::Segments m_closed;
    std::size_t m_closedBytes = 0;
    std::int64_t m_closedMoves = 0;
    std::unique_ptr<Segment> m_open;
};

} // namespace qpx
