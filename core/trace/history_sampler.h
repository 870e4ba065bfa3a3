#pragma once

#include "core/trace/history.h"

namespace qpx {

/// Keeps a History of bounded size: points at an even stride that doubles as the run grows, and closer together
/// near the start, where most happens. A stride longer than a sweep is a whole number of sweeps, and a shorter one
/// still takes in the end of each.
class HistorySampler
{
public:
    HistorySampler(std::shared_ptr<const Model> model, std::int64_t sweepLength);

    /// Measures the points that the trace has gained. Points that would be thinned out at once cost nothing.
    void catchUp(const Trace &trace);
    /// For a run that goes on past its trace: where it should next call add().
    std::int64_t nextPosition(std::int64_t position) const;
    void add(const Vector &u, const Counters &counters);
    /// The points so far, and the present one last.
    History history(const Vector &u, const Counters &counters) const;

private:
    /// The spacing of the points around a position, in a run of some length.
    std::int64_t strideAt(std::int64_t position, std::int64_t length) const;
    /// The first point after a position: at the stride, or at the end of a sweep where that is longer.
    std::int64_t pointAfter(std::int64_t position, std::int64_t length) const;
    void thin(std::int64_t length);

    std::shared_ptr<const Model> m_model;
    std::int64_t m_sweepLength;
    std::int64_t m_capacity;
    History m_points;
};

} // namespace qpx
