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
    {
    }

    double u(Index i) const { return m_run.u(i); }
    double slack(Index i) const { return m_dual.normals().b(i) - m_normals.dot(i, m_y); }
    double curvature(Index i) const { return m_normals.squaredNorm(i); }

    /// Starts the record of a move along uᵢ, as one that stays.
    void look(Index i, Step &step) const { describe(i, slack(i), step); }
    /// The same at twice the speed, for a caller that takes i = 0, 1, 2… in turn. The slacks of a group are found in
    /// one pass, and moveTo() keeps them current.
    void lookInTurn(Index i, Step &step)
    {
        const Index place = i & (RoundNormals::groupSize - 1);
        if (place == 0 || !m_groupCurrent)
            m_groupDots = m_normals.groupDots(i - place, m_y);
        m_groupCurrent = true;

        describe(i, m_dual.normals().b(i) - m_groupDots(place), step);
    }
    /// Completes the move that a look began.
    void moveTo(double value, StepKind kind, Step &step)
    {
        const Index i = step.coordinate;
        const double distance = value - step.before;
        step.kind = kind;
        step.after = value;
        step.phiChange = phiChangeAlong(step.slack, curvature(i), distance);
        m_run.u(i) = value;
        m_run.phi += step.phiChange;
        m_groupDots -= distance * m_normals.groupProducts(i);
        m_normals.add(i, -distance, m_y);
    }
    /// After u was changed from outside.
    void refresh()
    {
        m_y = m_dual.y(m_run.u);
        m_groupCurrent = false;
    }

private:
    void describe(Index i, double slack, Step &step) const
    {
        step.kind = StepKind::Stay;
        step.coordinate = i;
        step.before = step.after = u(i);
        step.slack = slack;
        step.phiChange = 0;
    }

    const DualProblem &m_dual;
    const RoundNormals &m_normals;
    MethodState &m_run;
    Vector m_y;
    Eigen::Array4d m_groupDots = Eigen::Array4d::Zero();
    bool m_groupCurrent = false;
};

} // namespace qpx
