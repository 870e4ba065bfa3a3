#include "core/solver/methods/gradient.h"

#include "core/solver/factor/round_normals.h"

namespace qpx {

Gradient::Gradient(const DualProblem &dual, MethodState &run)
    : Method(dual, run)
    , m_normals(dual.roundNormals())
    , m_sweep(run)
    , m_scale(dual.size())
    , m_y(dual.y(run.u))
    , m_slack(dual.size())
    , m_previousU(run.u)
    , m_trial(dual.size())
    , m_shift(dual.variableCount())
{
    for (Index i = 0; i < dual.size(); ++i)
        m_scale(i) = m_normals[i].squaredNorm > 0 ? 1 / m_normals[i].squaredNorm : 0;
    computeSlacks();
    m_previousSlack = m_slack;
    m_lipschitz = largestCurvature();
}

void Gradient::step(Step &step)
{
    m_sweep.begin();
    step = {};
    const double theta = (1 + std::sqrt(1 + 4 * m_theta * m_theta)) / 2;
    const double momentum = (m_theta - 1) / theta;
    double phiChange = tryStep(momentum);
    if (phiChange > 0 && momentum > 0) {
        step.kind = StepKind::Restart;
        m_theta = 1;
        m_sweep.end(false);
        return;
    }
    // Without momentum, only a step that is too long raises φ.
    while (phiChange > 0 && std::isfinite(m_lipschitz)) {
        m_lipschitz *= 2;
        phiChange = tryStep(0);
    }
    step.kind = StepKind::Gradient;
    step.phiChange = phiChange;
    m_theta = theta;
    accept(phiChange);
    m_sweep.end(true);
}

void Gradient::resume(const Step &outOfTurn)
{
    m_y = m_dual.y(m_run.u);
    computeSlacks();
    m_theta = 1;
    m_sweep.noteOutOfTurn(outOfTurn);
}

/// Looks ahead along the last move, goes down the gradient there, and clips. Returns the change in φ.
double Gradient::tryStep(double momentum)
{
    const Vector &u = m_run.u;
    for (Index i = 0; i < m_dual.size(); ++i) {
        const double ahead = u(i) + momentum * (u(i) - m_previousU(i));
        const double slope = m_slack(i) + momentum * (m_slack(i) - m_previousSlack(i));
        m_trial(i) = m_dual.clip(i, ahead - m_scale(i) * slope / m_lipschitz);
    }
    m_change = m_trial - u;
    computeShift(m_change);
    ++m_run.counters.evaluations;
    return m_change.dot(m_slack) + m_shift.squaredNorm() / 2;
}

void Gradient::accept(double phiChange)
{
    m_previousU = m_run.u;
    m_previousSlack = m_slack;
    m_run.u = m_trial;
    m_run.phi += phiChange;
    m_y -= m_shift;
    computeSlacks();
    m_sweep.note(m_change.cwiseAbs().maxCoeff(), phiChange);
}

void Gradient::computeShift(const Vector &uChange)
{
    m_shift.setZero();
    for (Index i = 0; i < m_dual.size(); ++i) {
        if (uChange(i) != 0)
            m_normals[i].addTo(m_shift.data(), uChange(i));
    }
}

void Gradient::computeSlacks()
{
    for (Index i = 0; i < m_dual.size(); ++i)
        m_slack(i) = m_normals[i].slack(m_y.data());
}

/// The largest eigenvalue of the scaled 2G, by power iteration. It is at least 1, the diagonal.
double Gradient::largestCurvature()
{
    constexpr int iterations = 20;
    constexpr double margin = 1.05; // The iteration approaches from below.
    Vector weights = m_scale.cwiseSqrt();
    for (Index i = 0; i < weights.size(); ++i)
        weights(i) *= std::sin(static_cast<double>(i + 1)); // Equal weights would cancel on opposite rows.
    double eigenvalue = 0;
    for (int k = 0; k < iterations; ++k) {
        computeShift(weights);
        m_shift.normalize();
        eigenvalue = 0;
        for (Index i = 0; i < weights.size(); ++i) {
            const double product = m_normals[i].dot(m_shift.data());
            weights(i) = m_scale(i) * product;
            eigenvalue += weights(i) * product;
        }
    }
    return std::max(1.0, margin * eigenvalue);
}

} // namespace qpx
