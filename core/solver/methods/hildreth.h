#pragma once

#include "core/solver/methods/dual_point.h"
#include "core/solver/methods/sweep.h"

namespace qpx {

/// Hildreth's method: uᵢ ← max(0, uᵢ − ω·slackᵢ / 2Gᵢᵢ), for one i after another.
class Hildreth final : public Method
{
public:
    Hildreth(const DualProblem &dual, MethodState &run);
    Hildreth(const Hildreth &other, MethodState &copy);

    void step(Step &step) override { advance(1, step); }
    std::int64_t advance(std::int64_t count, Step &last) override;
    void resume(const Step &outOfTurn) override;
    bool movesSeveral() const override { return false; }
    std::optional<Index> turn() const override;
    std::span<const Index> visitingOrder() const override { return m_shuffled; }
    std::unique_ptr<Method> fork(MethodState &copy) const override { return std::make_unique<Hildreth>(*this, copy); }

private:
    void move(Step &step);
    Index passResting(std::int64_t most);
    double target(Index i, double slack) const;
    /// In the greedy or the random order.
    Index nextCoordinate();
    Index mostRewarding() const;
    Index drawWithoutReplacement();

    DualPoint m_point;
    Sweep m_sweep;
    std::vector<Index> m_shuffled;
    std::uint64_t m_random;
    bool m_settled = false; ///< The last step moved nothing.
};

} // namespace qpx
