#pragma once

#include "core/analysis/exact/rational.h"
#include "core/solver/model.h"

namespace qpx {

/// A DualProblem in exact arithmetic.
struct RationalDual {
    int senseSign = 1;
    Rational constant;
    RationalMatrix C, inverse; ///< Of the objective as minimised, like p.
    RationalVector p, freeMinimum;
    RationalMatrix A;          ///< The a of each aᵀx ≤ b.
    RationalMatrix directions; ///< ∂x/∂uᵢ = −½C⁻¹aᵢ.
    RationalVector b, h;
    std::vector<bool> isFree;

    /// Absent unless the problem has a dual, is small, and has only simple fractions for data.
    static std::optional<RationalDual> of(const Model &model);

    Rational G(Index i, Index j) const { return -dot(A[i], directions[j]) / 2; }
    RationalVector x(const RationalVector &u) const;
    Rational slack(Index i, const RationalVector &x) const { return b[i] - dot(A[i], x); }
    Rational phi(const RationalVector &u) const;

    /// u with its `unknown` entries chosen to leave no slack in the `tight` constraints.
    std::optional<RationalVector> solve(RationalVector u, const std::vector<Index> &unknown,
                                        const std::vector<Index> &tight) const;
    /// Feasibility, signs and complementary slackness. Stationarity holds by the definition of x(u).
    bool isOptimal(const RationalVector &u) const;
    /// Absent unless u and x(u) are short.
    std::optional<ExactPoint> point(const RationalVector &u) const;
};

} // namespace qpx
