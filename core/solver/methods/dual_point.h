#pragma once

#include "core/solver/methods/method.h"

namespace qpx {

/// The change in φ when one multiplier moves by `distance`. It does not cancel, as a difference of two φ would.
inline double phiChangeAlong(double slack, double curvature, double distance)
{
    return distance * (slack + curvature * distance / 2);
}

/// A run's u together with y(u), so that a slack or a move along one coordinate costs one pass over a row.
class DualPoint
{
public:
    DualPoint(const DualProblem &dual, RunState &run)
        : m_dual(dual)
        , m_normals(dual.roundNormals())
        , m_run(run)
        , m_y(dual.y(run.u))
    {
    }

    double u(Index i) const { return m_run.u(i); }
    double slack(Index i) const { return m_dual.normals().b(i) - m_normals.dot(i, m_y); }
    double curvature(Index i) const { return m_normals.squaredNorm(i); }

    /// Starts the record of a move along uᵢ, as one that stays.
    void look(Index i, Step &step) const
    {
        step.kind = StepKind::Stay;
        step.coordinate = i;
        step.before = step.after = u(i);
        step.slack = slack(i);
        step.phiChange = 0;
    }
    /// Completes the move that look() began.
    void moveTo(double value, StepKind kind, Step &step)
    {
        const Index i = step.coordinate;
        const double distance = value - step.before;
        step.kind = kind;
        step.after = value;
        step.phiChange = phiChangeAlong(step.slack, curvature(i), distance);
        m_run.u(i) = value;
        m_run.phi += step.phiChange;
        m_normals.add(i, -distance, m_y);
    }
    /// After u was changed from outside.
    void refresh() { m_y = m_dual.y(m_run.u); }

private:
    const DualProblem &m_dual;
    const RoundNormals &m_normals;
    RunState &m_run;
    Vector m_y;
};

} // namespace qpx
