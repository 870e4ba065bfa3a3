#pragma once

#include "core/solver/factor/round_normals.h"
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
    DualPoint(const DualProblem &dual, MethodState &run)
        : m_dual(dual)
        , m_normals(dual.roundNormals())
        , m_run(run)
        , m_y(dual.y(run.u))
        , m_inTurn(run.options.method == MethodKind::Mnp1r)
    {
    }

    /// The same point, to the last bit of y, for a copy of the run.
    DualPoint(const DualPoint &other, MethodState &copy)
        : m_dual(other.m_dual)
        , m_normals(other.m_normals)
        , m_run(copy)
        , m_y(other.m_y)
        , m_inTurn(other.m_inTurn)
        , m_foreseen(other.m_foreseen)
        , m_foreseenSlack(other.m_foreseenSlack)
    {
    }

    double u(Index i) const { return m_run.u(i); }
    double slack(Index i) const { return i == m_foreseen ? m_foreseenSlack : m_normals[i].slack(m_y.data()); }
    double curvature(Index i) const { return m_normals[i].squaredNorm; }

    bool isFree(Index i) const { return m_normals[i].equality; }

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
        m_foreseen = m_inTurn && i + 1 < m_run.u.size() ? i + 1 : -1;
        if (m_foreseen < 0)
            m_normals[i].addTo(m_y.data(), -distance);
        else
            m_foreseenSlack = m_normals[i + 1].slackAfter(m_normals[i], -distance, m_y.data());
    }
    /// After u was changed from outside.
    void refresh()
    {
        m_y = m_dual.y(m_run.u);
        m_foreseen = -1;
    }

private:
    const DualProblem &m_dual;
    const RoundNormals &m_normals;
    MethodState &m_run;
    Vector m_y;
    bool m_inTurn; ///< Coordinate i + 1 follows i, so a move finds its slack on the way.
    Index m_foreseen = -1;
    double m_foreseenSlack = 0;
};

} // namespace qpx
