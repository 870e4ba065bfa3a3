#include "core/analysis/exact/exact_problem.h"

#include "core/analysis/exact/rational_dual.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// Floating point only suggests which constraints are active. The proof is exact.
std::optional<ExactPoint> provedOptimum(const RationalDual &dual, const Result &answer)
{
    std::vector<Index> carrying, touching;
    for (Index i = 0; i < answer.u.size(); ++i) {
        if (answer.u(i) != 0)
            carrying.push_back(i);
        if (answer.states[i] == ConstraintState::Active)
            touching.push_back(i);
    }
    for (const std::vector<Index> &active : {carrying, touching}) {
        const std::optional<RationalVector> u = dual.solve(RationalVector(dual.b.size()), active, active);
        if (u && dual.isOptimal(*u))
            return dual.point(*u);
    }
    return std::nullopt;
}

} // namespace

ExactNumber recogniseFraction(double value)
{
    const std::optional<Rational> number = recogniseRational(value);
    return number ? toExactNumber(*number) : ExactNumber{value, 0, 0};
}

bool endsAt(const Result &result, const ExactPoint &optimum)
{
    constexpr double sameMultiplier = 1e-6;
    const double tolerance = sameMultiplier * result.u.lpNorm<Eigen::Infinity>();
    const auto same = [tolerance](double u, const ExactNumber &exact) {
        return std::abs(u - exact.value) <= tolerance;
    };
    return result.status == Status::Optimal && std::equal(result.u.begin(), result.u.end(), optimum.u.begin(), same);
}

std::shared_ptr<const ExactProblem> ExactProblem::of(const Model &model)
{
    std::optional<RationalDual> dual = RationalDual::of(model);
    if (!dual)
        return nullptr;
    auto exact = std::make_shared<ExactProblem>();
    exact->m_dual = std::make_shared<const RationalDual>(std::move(*dual));
    if (model.hasOptimum())
        exact->m_optimum = provedOptimum(*exact->m_dual, model.exact);
    return exact;
}

ExactNumber ExactProblem::inverse(Index i, Index j) const
{
    return toExactNumber(m_dual->inverse[i][j]);
}

ExactNumber ExactProblem::h(Index i) const
{
    return toExactNumber(m_dual->h[i]);
}

ExactNumber ExactProblem::G(Index i, Index j) const
{
    return toExactNumber(m_dual->G(i, j));
}

std::vector<ExactNumber> ExactProblem::direction(Index i) const
{
    return toExactNumbers(m_dual->directions[i]);
}

std::optional<ExactPoint> ExactProblem::start() const
{
    return m_dual->point(RationalVector(m_dual->b.size()));
}

} // namespace qpx
