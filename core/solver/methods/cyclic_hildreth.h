#pragma once

#include "core/solver/factor/round_normals.h"
#include "core/solver/methods/sweep.h"

namespace qpx {

/// Hildreth's method in the order 1, 2, …, m. Knowing which row comes next saves time in two ways.
///
/// y lags by two moves. The older is added in the pass that finds a slack, and the newer is allowed for through an
/// entry of G. So no pass has to wait for the result of the one before it.
///
/// A constraint that held is not read again until y has travelled as far as its edge was. That is only where a computed
/// slack would be positive too, so the run is the same to the last bit whichever rows are passed over.
class CyclicHildreth final : public Method
{
public:
    CyclicHildreth(const DualProblem &dual, MethodState &run);
    CyclicHildreth(const CyclicHildreth &other, MethodState &copy);

    void step(Step &step) override { advance(1, step); }
    std::int64_t advance(std::int64_t count, Step &last) override;
    void resume(const Step &outOfTurn) override;
    bool movesSeveral() const override { return false; }
    std::optional<Index> turn() const override { return m_sweep.turn(); }
    std::unique_ptr<Method> fork(MethodState &copy) const override;

private:
    /// y += factor · wᵢ, still to be done.
    struct LateMove {
        const RoundNormal *row = nullptr;
        double factor = 0;
    };

    /// Steps along the coordinates first…end − 1, and gives the slack that the last one met.
    double relax(Index first, Index end);

    const RoundNormals &m_normals;
    Sweep m_sweep;
    Vector m_y;
    LateMove m_older, m_newer;
    double m_travelled;               ///< The length of y's path, counted from the origin so that it also bounds ‖y‖.
    std::vector<double> m_clearUntil; ///< The travel that may reach edge i, times ‖wᵢ‖. A fork starts without them.
};

} // namespace qpx
