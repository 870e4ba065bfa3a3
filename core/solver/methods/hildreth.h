#pragma once

#include "core/solver/methods/dual_point.h"
#include "core/solver/methods/sweep.h"

namespace qpx {

/// Hildreth's step: uᵢ ← max(0, uᵢ − ω·slackᵢ / 2Gᵢᵢ). The slope of φ along uᵢ is the slack of constraint i.
inline double relaxedMultiplier(double u, double slack, double curvature, double omega, bool isFree)
{
    if (curvature == 0)
        return u;
    return std::max(isFree ? -infinity : 0, u - omega / curvature * slack);
}

/// Of a step that moved its multiplier to this value.
inline StepKind relaxedKind(bool isFree, double value)
{
    return value == 0 && !isFree ? StepKind::Clipped : StepKind::Move;
}

/// Hildreth's method in the greedy or the random order.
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
    double target(Index i, double slack) const;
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
