#pragma once

#include "core/solver/methods/dual_point.h"
#include "core/solver/methods/sweep.h"

namespace qpx {

/// MNP1R: coordinate descent that probes φ along each coordinate and moves to the vertex of the fitted parabola.
class Mnp1r final : public Method
{
public:
    Mnp1r(const DualProblem &dual, MethodState &run);
    Mnp1r(const Mnp1r &other, MethodState &copy);

    void step(Step &step) override;
    void resume(const Step &outOfTurn) override;
    bool movesSeveral() const override { return false; }
    std::optional<Index> turn() const override { return m_sweep.turn(); }
    std::unique_ptr<Method> fork(MethodState &copy) const override { return std::make_unique<Mnp1r>(*this, copy); }

private:
    bool canEvaluate() const { return m_run.counters.evaluations < m_run.options.maxk; }
    Probe evaluate(const Step &step, double u);
    void placeProbes(Step &step);
    void moveToVertex(Step &step, const Probe &best);
    void split(Step &step);
    void endSweep();

    DualPoint m_point;
    Sweep m_sweep;
    Vector m_steps;    ///< sᵢ.
    Vector m_shortest; ///< Below this, a step is lost in rounding and is not split further.
};

} // namespace qpx
