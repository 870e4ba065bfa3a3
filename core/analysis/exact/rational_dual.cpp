#include "core/analysis/exact/rational_dual.h"

#include <algorithm>

namespace qpx {
namespace {

// Nobody checks a larger problem by hand, and these sizes take about a millisecond.
constexpr Index mostExactVariables = 12;
constexpr Index mostExactConstraints = 64;

bool appendRecognised(RationalVector &numbers, const Vector &values)
{
    for (const double value : values) {
        std::optional<Rational> number = recogniseRational(value);
        if (!number)
            return false;
        numbers.push_back(std::move(*number));
    }
    return true;
}

bool recogniseData(RationalDual &dual, const Model &model)
{
    const Problem &problem = *model.problem;
    const std::optional<Rational> constant = recogniseRational(problem.constant);
    if (!constant || !appendRecognised(dual.p, problem.senseSign() * problem.p))
        return false;
    dual.constant = *constant;
    dual.senseSign = static_cast<int>(problem.senseSign());
    for (Index j = 0; j < problem.variableCount(); ++j) {
        if (!appendRecognised(dual.C.emplace_back(), problem.senseSign() * problem.C.col(j)))
            return false;
    }
    for (const Constraint &constraint : model.constraints) {
        const std::optional<Rational> b = recogniseRational(constraint.b());
        if (!b || !appendRecognised(dual.A.emplace_back(), normal(problem, constraint)))
            return false;
        dual.b.push_back(*b);
        dual.isFree.push_back(constraint.relation == Relation::Equal);
    }
    return true;
}

/// −½C⁻¹v.
RationalVector displacementBy(const RationalMatrix &inverse, const RationalVector &v)
{
    RationalVector result;
    for (const RationalVector &row : inverse)
        result.emplace_back(-dot(v, row) / 2);
    return result;
}

} // namespace

std::optional<RationalDual> RationalDual::of(const Model &model)
{
    const Index n = model.problem->variableCount();
    RationalDual dual;
    if (!model.dual || n > mostExactVariables || std::ssize(model.constraints) > mostExactConstraints
        || !recogniseData(dual, model))
        return std::nullopt;

    RationalMatrix rows = dual.C;
    for (Index j = 0; j < n; ++j) {
        rows[j].resize(2 * n);
        rows[j][n + j] = 1;
    }
    std::optional<RationalMatrix> inverse = solveByElimination(std::move(rows), n, n);
    if (!inverse)
        return std::nullopt;
    dual.inverse = std::move(*inverse);

    dual.freeMinimum = displacementBy(dual.inverse, dual.p);
    for (Index i = 0; i < std::ssize(dual.A); ++i) {
        dual.directions.push_back(displacementBy(dual.inverse, dual.A[i]));
        dual.h.push_back(dual.slack(i, dual.freeMinimum));
    }
    return dual;
}

RationalVector RationalDual::x(const RationalVector &u) const
{
    RationalVector result = freeMinimum;
    for (std::size_t i = 0; i < u.size(); ++i) {
        for (std::size_t j = 0; u[i] != 0 && j < result.size(); ++j)
            result[j] += u[i] * directions[i][j];
    }
    return result;
}

Rational RationalDual::phi(const RationalVector &u) const
{
    // The slacks are h + 2Gu, so φ = ½uᵀ(h + slacks).
    const RationalVector at = x(u);
    Rational sum;
    for (Index i = 0; i < std::ssize(u); ++i) {
        if (u[i] != 0)
            sum += u[i] * (h[i] + slack(i, at));
    }
    return sum / 2;
}

std::optional<RationalVector> RationalDual::solve(RationalVector u, const std::vector<Index> &unknown,
                                                  const std::vector<Index> &tight) const
{
    for (const Index j : unknown)
        u[j] = 0;
    const RationalVector at = x(u);
    RationalMatrix rows;
    for (const Index i : tight) {
        RationalVector &row = rows.emplace_back();
        for (const Index j : unknown)
            row.emplace_back(2 * G(i, j));
        row.emplace_back(-slack(i, at));
    }
    const std::optional<RationalMatrix> solution = solveByElimination(std::move(rows), unknown.size(), 1);
    if (!solution)
        return std::nullopt;
    for (std::size_t k = 0; k < unknown.size(); ++k)
        u[unknown[k]] = (*solution)[k][0];
    return u;
}

bool RationalDual::isOptimal(const RationalVector &u) const
{
    const RationalVector at = x(u);
    for (Index i = 0; i < std::ssize(u); ++i) {
        const Rational room = slack(i, at);
        const bool holds = isFree[i] ? room == 0 : room >= 0 && u[i] >= 0 && (room == 0 || u[i] == 0);
        if (!holds)
            return false;
    }
    return true;
}

std::optional<ExactPoint> RationalDual::point(const RationalVector &u) const
{
    const RationalVector at = x(u);
    if (!std::ranges::all_of(u, isShort) || !std::ranges::all_of(at, isShort))
        return std::nullopt;

    ExactPoint result;
    result.u = toExactNumbers(u);
    result.x = toExactNumbers(at);
    for (Index i = 0; i < std::ssize(u); ++i)
        result.slack.push_back(toExactNumber(slack(i, at)));
    Rational minimised = dot(p, at);
    for (std::size_t j = 0; j < at.size(); ++j) {
        const Rational Cx = dot(C[j], at);
        minimised += at[j] * Cx;
        result.push.push_back(toExactNumber(-2 * Cx - p[j]));
    }
    const Rational value = phi(u);
    result.objective = toExactNumber(constant + senseSign * minimised);
    result.phi = toExactNumber(value);
    result.bound = toExactNumber(constant + senseSign * (dot(p, freeMinimum) / 2 - value));
    return result;
}

} // namespace qpx
