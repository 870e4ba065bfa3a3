#pragma once

#include "core/solver/methods/method.h"

#include <cmath>

namespace qpx {

/// What has changed in the sweep under way, and the stop rules that judge it.
class Sweep
{
public:
    explicit Sweep(MethodState &run)
        : m_run(&run)
    {
    }

    /// The same sweep, in a copy of the run.
    Sweep(const Sweep &other, MethodState &copy)
        : Sweep(other)
    {
        m_run = &copy;
    }

    /// The steps made in turn so far.
    Index turn() const { return m_turn; }
    bool moved() const { return m_largestChange > 0; }

    /// Counts the sweep, unless it is already under way.
    void begin()
    {
        if (m_underWay)
            return;
        m_underWay = true;
        ++m_run->counters.sweeps;
    }
    void note(double uChange, double phiChange)
    {
        m_largestChange = std::max(m_largestChange, std::abs(uChange));
        m_phiChange += phiChange;
    }
    /// A move out of turn belongs to the sweep under way, or to the next.
    void noteOutOfTurn(const Step &step)
    {
        begin();
        note(step.after - step.before, step.phiChange);
    }
    /// Counts steps made in turn that are noted already, and tells whether they were the last of the sweep.
    bool completedAfter(Index steps) { return (m_turn += steps) == m_run->u.size(); }
    /// Notes a step made in turn, and tells whether it was the last of the sweep.
    bool completedBy(const Step &step)
    {
        if (step.after != step.before)
            note(step.after - step.before, step.phiChange);
        return completedAfter(1);
    }
    /// Ends the run if a stop rule fires. XE and FE are tested only where the sweep `isTelling`.
    void end(bool isTelling);

private:
    MethodState *m_run;
    Index m_turn = 0;
    bool m_underWay = false;
    double m_largestChange = 0;
    double m_phiChange = 0;
};

} // namespace qpx
