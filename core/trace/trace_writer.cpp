#include "core/trace/trace_writer.h"

#include "core/trace/step_segment.h"
#include "core/trace/sweep_segment.h"

namespace qpx {

TraceWriter::TraceWriter(Solver &solver)
    : m_solver(solver)
    , m_open(std::make_unique<StepSegment>(solver))
{
}

/// The open segment if it is of this kind and has room; else a new one.
template <typename Kind>
Kind &TraceWriter::open()
{
    if (!dynamic_cast<Kind *>(m_open.get()) || m_open->full()) {
        auto next = std::make_unique<Kind>(m_solver);
        if (m_open->end().steps > m_open->start().steps) {
            m_closed.push_back(m_open->copy());
            m_closedBytes += m_open->bytes();
            m_closedMoves += m_open->moveCount();
        }
        m_open = std::move(next);
    }
    return static_cast<Kind &>(*m_open);
}

void TraceWriter::advance(std::int64_t position)
{
    if (SweepSegment::suits(m_solver))
        open<SweepSegment>().extend(m_solver, position);
    else
        open<StepSegment>().extend(m_solver, position);
}

void TraceWriter::stepAlong(Index coordinate)
{
    StepSegment &segment = open<StepSegment>();
    segment.append(m_solver.stepAlong(coordinate));
}

Trace TraceWriter::trace() const
{
    auto segments = std::make_shared<Trace::Segments>();
    segments->reserve(m_closed.size() + 1);
    segments->assign(m_closed.begin(), m_closed.end());
    segments->push_back(m_open->copy());

    Trace copy;
    copy.m_segments = std::move(segments);
    copy.m_size = m_open->end().steps;
    copy.m_moveCount = moveCount();
    copy.m_bytes = bytes();
    return copy;
}

} // namespace qpx
