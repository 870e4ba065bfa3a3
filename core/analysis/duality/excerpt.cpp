#include "core/analysis/duality/excerpt.h"

#include "core/analysis/exact/exact_problem.h"

#include <algorithm>
#include <numeric>

namespace qpx {
namespace {

constexpr Index largestWholeMatrix = 6;
constexpr Index matrixCornerSize = 3;

Index shownOutOf(Index count)
{
    return count <= largestWholeMatrix ? count : matrixCornerSize;
}

std::vector<Index> constraintsWorthShowing(const Model &model, const std::vector<Index> &preferred)
{
    const Index count = std::ssize(model.constraints);
    Vector weight = model.exact.u.size() == count ? Vector(model.exact.u.cwiseAbs()) : Vector(Vector::Zero(count));
    for (const Index i : preferred) {
        if (i < count)
            weight(i) = infinity;
    }
    std::vector<Index> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::partial_sort(order.begin(), order.begin() + shownOutOf(count), order.end(),
                      [&](Index i, Index j) { return weight(i) != weight(j) ? weight(i) > weight(j) : i < j; });
    order.resize(shownOutOf(count));
    std::ranges::sort(order);
    return order;
}

NumberList leadingNumbers(const Vector &vector, Index count, bool recognise = false)
{
    NumberList numbers;
    for (const double value : vector.head(count))
        numbers.push_back(recognise ? recogniseFraction(value) : ExactNumber{value, 0, 0});
    return numbers;
}

void addDualNumbers(Excerpt &excerpt, const DualProblem &dual, const ExactProblem *exact)
{
    const Index shown = excerpt.variables;
    for (Index i = 0; i < shown; ++i) {
        NumberList row = leadingNumbers(dual.solveC(Vector::Unit(dual.variableCount(), i)), shown);
        for (Index j = 0; exact && j < shown; ++j)
            row[j] = exact->inverse(i, j);
        excerpt.inverse.push_back(std::move(row));
    }
    for (const Index i : excerpt.constraints) {
        excerpt.h.push_back(exact ? exact->h(i) : ExactNumber{dual.h(i), 0, 0});
        excerpt.directions.push_back(exact ? exact->direction(i) : leadingNumbers(dual.direction(i), shown));
        excerpt.directions.back().resize(shown);
        NumberList &row = excerpt.G.emplace_back();
        for (const Index j : excerpt.constraints)
            row.push_back(exact ? exact->G(i, j) : ExactNumber{dual.G(i, j), 0, 0});
    }
    const std::optional<ExactPoint> start = exact ? exact->start() : std::nullopt;
    excerpt.freeMinimum = start ? start->x : leadingNumbers(dual.freeMinimum(), shown);
    excerpt.freeMinimum.resize(shown);
    excerpt.freeValue = start ? start->bound : ExactNumber{dual.dualBound(0), 0, 0};
}

} // namespace

Excerpt excerptOf(const Model &model, bool fractions, const std::vector<Index> &preferred)
{
    const Problem &problem = *model.problem;
    // Where the answer is too long for fractions, the data read better as the decimals that were typed.
    std::shared_ptr<const ExactProblem> exact = fractions ? ExactProblem::of(model) : nullptr;
    if (exact && model.hasOptimum() && !exact->optimum())
        exact.reset();
    const bool recognise = exact != nullptr;

    Excerpt excerpt;
    excerpt.variables = shownOutOf(problem.variableCount());
    excerpt.constraints = constraintsWorthShowing(model, preferred);
    excerpt.allVariables = excerpt.variables == problem.variableCount();
    excerpt.allConstraints = excerpt.constraints.size() == model.constraints.size();
    for (Index j = 0; j < excerpt.variables; ++j)
        excerpt.C.push_back(leadingNumbers(problem.senseSign() * problem.C.col(j), excerpt.variables, recognise));
    excerpt.p = leadingNumbers(problem.senseSign() * problem.p, excerpt.variables, recognise);
    for (const Index i : excerpt.constraints) {
        const Constraint &constraint = model.constraints[i];
        excerpt.A.push_back(leadingNumbers(normal(problem, constraint), excerpt.variables, recognise));
        excerpt.b.push_back(recognise ? recogniseFraction(constraint.b()) : ExactNumber{constraint.b(), 0, 0});
    }
    if (model.dual)
        addDualNumbers(excerpt, *model.dual, exact.get());
    return excerpt;
}

} // namespace qpx
