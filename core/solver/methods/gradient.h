#pragma once

#include "core/solver/methods/sweep.h"

namespace qpx {

/// Nesterov's accelerated projected gradient on φ, with each uᵢ scaled to unit curvature.
/// It drops its momentum instead of making a move that would raise φ. One step is one sweep.
class Gradient final : public Method
{
public:
    Gradient(const DualProblem &dual, MethodState &run);

    void step(Step &step) override;
    void resume(const Step &outOfTurn) override;
    bool movesSeveral() const override { return true; }

private:
    double largestCurvature();
    double tryStep(double momentum);
    void accept(double phiChange);
    void computeShift(const Vector &uChange);
    void computeSlacks();

    const RoundNormals &m_normals;
    Sweep m_sweep;
    Vector m_scale; ///< 1 / 2Gᵢᵢ; 0 for a zero row.
    Vector m_y, m_slack;
    Vector m_previousU, m_previousSlack;
    Vector m_trial, m_change; ///< The u being tried, and how it differs from the present one.
    Vector m_shift;           ///< What that takes from y.
    double m_lipschitz = 1;
    double m_theta = 1; ///< Nesterov's sequence; 1 means no momentum.
};

} // namespace qpx
