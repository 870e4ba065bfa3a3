#pragma once

#include "core/analysis/exact/exact_number.h"
#include "core/solver/model.h"

#include <optional>

namespace qpx {

struct RationalDual;

/// The simple fraction that a person must have meant by this double; not short if there is none.
ExactNumber recogniseFraction(double value);

/// Whether a run has arrived at this very optimum. Where rows depend on each other, it may have found another u.
bool endsAt(const Result &result, const ExactPoint &optimum);

/// A small problem with rational data, and its dual, in exact arithmetic.
class ExactProblem
{
public:
    /// Null for a problem that is large, has no dual, or has data that are not simple fractions.
    /// Refusing is immediate, and accepting takes about a millisecond at most.
    static std::shared_ptr<const ExactProblem> of(const Model &model);

    /// Present only if the optimality conditions hold exactly, and x* and u* are short.
    const std::optional<ExactPoint> &optimum() const { return m_optimum; }

    /// An entry of C⁻¹, for the objective as minimised.
    ExactNumber inverse(Index i, Index j) const;
    ExactNumber h(Index i) const;
    ExactNumber G(Index i, Index j) const;
    /// ∂x/∂uᵢ.
    std::vector<ExactNumber> direction(Index i) const;
    /// The point at u = 0: the unconstrained minimum.
    std::optional<ExactPoint> start() const;

private:
    friend class ExactRun;

    std::shared_ptr<const RationalDual> m_dual;
    std::optional<ExactPoint> m_optimum;
};

} // namespace qpx
