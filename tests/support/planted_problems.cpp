#include "tests/support/planted_problems.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace qpx::test {
namespace {

/// Eigenvalues from 1 down to 1/condition, turned by random reflections.
Matrix plantedCurvature(const Planting &planting, Random &random)
{
    const Index n = planting.variables;
    Matrix C = Matrix::Zero(n, n);
    for (Index j = 0; j < n; ++j)
        C(j, j) = std::pow(planting.condition, j < 2 ? -static_cast<double>(j) : -uniform(random, 0, 1));
    for (Index k = 0; !planting.diagonal && k < std::min<Index>(n, 16); ++k) {
        const Vector v = gaussianVector(random, n).normalized();
        Vector w = C * v;
        w = 2 * (w - v.dot(w) * v);
        for (Index j = 0; j < n; ++j)
            C.col(j) -= v(j) * w + w(j) * v;
    }
    for (Index j = 0; j < n; ++j)
        C.row(j).head(j) = C.col(j).head(j).transpose();
    return C;
}

Vector plantedRow(const Planting &planting, Random &random)
{
    Vector row = gaussianVector(random, planting.variables);
    const Index kept = uniformIndex(random, 0, row.size() - 1);
    for (Index j = 0; planting.density < 1 && j < row.size(); ++j) {
        if (j != kept && uniform(random, 0, 1) > planting.density)
            row(j) = 0;
    }
    return row;
}

void keepRows(Problem &problem, const std::vector<Index> &rows)
{
    const Problem old = problem;
    const Index m = std::ssize(rows);
    problem.A.resize(m, old.variableCount());
    problem.lower.resize(m);
    problem.upper.resize(m);
    problem.rowNames.resize(m);
    for (Index i = 0; i < m; ++i) {
        problem.A.row(i) = old.A.row(rows[i]);
        problem.lower(i) = old.lower(rows[i]);
        problem.upper(i) = old.upper(rows[i]);
    }
}

std::vector<Index> allRowsAndRepeats(const Problem &problem, Index repeats, Random &random)
{
    std::vector<Index> rows(problem.rowCount());
    std::iota(rows.begin(), rows.end(), Index{0});
    for (Index k = 0; k < repeats; ++k)
        rows.push_back(uniformIndex(random, 0, problem.rowCount() - 1));
    return rows;
}

} // namespace

double uniform(Random &random, double low, double high)
{
    return std::uniform_real_distribution(low, high)(random);
}

Index uniformIndex(Random &random, Index low, Index high)
{
    return std::uniform_int_distribution(low, high)(random);
}

Vector gaussianVector(Random &random, Index size)
{
    std::normal_distribution<double> gaussian;
    Vector values(size);
    for (double &value : values)
        value = gaussian(random);
    return values;
}

Planted plantOptimum(const Planting &planting, Random &random)
{
    const Index n = planting.variables;
    Planted planted{Problem::blank(n, planting.rows), gaussianVector(random, n)};
    Problem &problem = planted.problem;
    problem.C = plantedCurvature(planting, random);
    for (Index j = 0; j < n; ++j) {
        if (uniform(random, 0, 1) >= planting.boundShare)
            continue;
        planted.x(j) = problem.lb(j) = 0;
        problem.p(j) = std::max(0.0, uniform(random, -0.5, 1));
    }
    problem.p -= 2 * (problem.C * planted.x);

    const Index independent = planting.active + planting.weak;
    for (Index i = 0; i < planting.rows; ++i) {
        Vector row = plantedRow(planting, random);
        const bool tight = i < independent + planting.dependent;
        bool equality = i < planting.equalities;
        if (tight && i >= independent && i > 0) {
            const Index first = uniformIndex(random, 0, i - 1);
            const Index second = uniformIndex(random, 0, i - 1);
            row = uniform(random, -1, 2) * problem.A.row(first) + uniform(random, 0, 2) * problem.A.row(second);
            equality = std::max(first, second) < planting.equalities;
        }
        problem.A.row(i) = row;
        problem.upper(i) = row.dot(planted.x) + (tight ? 0 : uniform(random, 0.1, 1) * row.norm());
        if (equality)
            problem.lower(i) = problem.upper(i);
        if (i < planting.active)
            problem.p -= uniform(random, equality ? -1 : 0.1, 1) * row;
    }
    return planted;
}

Planting randomPlanting(Random &random, Index variables, double condition)
{
    const auto sometimes = [&](Index most) { return uniformIndex(random, 0, 1) * uniformIndex(random, 0, most); };
    Planting planting;
    const Index n = planting.variables = uniformIndex(random, 1, variables);
    planting.active = uniformIndex(random, 0, n + 1);
    planting.equalities = sometimes(planting.active);
    planting.weak = sometimes(2 * n);
    planting.dependent = sometimes(n);
    planting.rows = planting.active + planting.weak + planting.dependent + uniformIndex(random, 1, 2 * n);
    planting.boundShare = 0.25 * static_cast<double>(sometimes(4));
    planting.density = 1 - 0.3 * static_cast<double>(sometimes(3));
    planting.condition = condition;
    planting.diagonal = uniformIndex(random, 0, 3) == 0;
    return planting;
}

void plantConflict(Planted &planted, Index count, double gap, Random &random)
{
    Problem &problem = planted.problem;
    const Index m = problem.rowCount();
    keepRows(problem, allRowsAndRepeats(problem, 1, random));
    problem.A.row(m).setZero();
    problem.lower(m) = -infinity;
    problem.upper(m) = 0;
    for (Index k = 0; k < count; ++k) {
        const Index i = uniformIndex(random, 0, m - 1);
        const double weight = uniform(random, 0.5, 2);
        problem.A.row(m) -= weight * problem.A.row(i);
        problem.upper(m) -= weight * (problem.upper(i) + gap * problem.A.row(i).norm() * (1 + planted.x.norm()));
    }
}

void scaleRows(Planted &planted, double decades, Random &random)
{
    Problem &problem = planted.problem;
    for (Index i = 0; i < problem.rowCount(); ++i) {
        const double factor = std::pow(10.0, uniform(random, -decades, decades));
        problem.A.row(i) *= factor;
        problem.lower(i) *= factor;
        problem.upper(i) *= factor;
    }
}

void scaleObjective(Planted &planted, double factor)
{
    planted.problem.C *= factor;
    planted.problem.p *= factor;
    if (factor < 0)
        planted.problem.sense = Sense::Maximize;
}

Vector scaleVariables(Planted &planted, double decades, Random &random)
{
    Problem &problem = planted.problem;
    Vector factors(problem.variableCount());
    for (double &factor : factors)
        factor = std::pow(10.0, uniform(random, -decades, decades));
    for (Index j = 0; j < factors.size(); ++j) {
        problem.C.col(j).array() /= factors(j) * factors.array();
    }
    problem.A.array().rowwise() /= factors.transpose().array();
    problem.p.array() /= factors.array();
    problem.lb.array() *= factors.array();
    problem.ub.array() *= factors.array();
    planted.x.array() *= factors.array();
    return factors;
}

void shuffleAndRepeatRows(Planted &planted, Index repeats, Random &random)
{
    std::vector<Index> rows = allRowsAndRepeats(planted.problem, repeats, random);
    std::shuffle(rows.begin(), rows.end(), random);
    keepRows(planted.problem, rows);
}

} // namespace qpx::test
