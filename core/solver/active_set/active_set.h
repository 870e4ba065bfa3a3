#pragma once

#include "core/solver/active_set/pool.h"
#include "core/solver/methods/method.h"

namespace qpx {

/// Goldfarb and Idnani's dual method. It moves the multiplier of one violated constraint while those of the working
/// set follow so as to keep their slacks at 0, until the constraint holds or a multiplier reaches 0.
/// It starts from any u: a multiplier outside the working set is moved in the same way, up or down.
class ActiveSet final : public Method
{
public:
    ActiveSet(const DualProblem &dual, MethodState &run);

    void step(Step &step) override;
    void resume(const Step &outOfTurn) override;
    bool movesSeveral() const override { return true; }
    Vector x() const override;
    std::vector<Index> conflict() const override { return m_conflict; }

private:
    /// The next move. It is worked out ahead, so that the run is known to be over with its last step.
    struct Move {
        enum class End { Enters, MemberLeaves, ReturnsToZero, Never };
        End end = End::Never;
        double sign = 1; ///< Of the change in the entering multiplier.
        double distance = infinity;
        Index member = 0; ///< The one that leaves.
    };

    void start();
    void planNextMove();
    bool refillPool();
    double refine();
    bool planMove();
    bool planDependentMove();
    Move longestMove(double sign, bool endsAtZero) const;

    WorkingSet m_working;
    Pool m_pool;
    Vector m_x;     ///< Where the pool was filled.
    Vector m_shift; ///< The change in y = Lᵀx since then.
    std::optional<Candidate> m_entering;
    Decomposition m_parts; ///< Of the entering normal.
    Move m_move;
    std::vector<Index> m_conflict;
    bool m_shifted = false; ///< A move was made since the pool was filled.
    bool m_refined = false; ///< None was made since the last refinement.
    int m_refinements = 0;
    std::int64_t m_movesLeft = 0;
};

} // namespace qpx
