#include "core/problem/edits.h"

#include "core/problem/limits.h"

#include <algorithm>
#include <numeric>

namespace qpx {
namespace {

void appendEntry(Vector &vector, double value)
{
    vector.conservativeResize(vector.size() + 1);
    vector(vector.size() - 1) = value;
}

std::vector<Index> indicesWithout(Index count, Index removed)
{
    std::vector<Index> kept(count);
    std::iota(kept.begin(), kept.end(), 0);
    kept.erase(kept.begin() + removed);
    return kept;
}

/// Renumbers the marks after a row (or else a variable) has gone.
void closeGapInMarks(Problem &problem, bool ofRow, Index removed)
{
    std::set<Origin> marks;
    for (Origin origin : problem.switchedOff) {
        const bool affected = (origin.kind == Origin::Kind::Row) == ofRow;
        if (affected && origin.index == removed)
            continue;
        if (affected && origin.index > removed)
            --origin.index;
        marks.insert(origin);
    }
    problem.switchedOff = std::move(marks);
}

void setSides(Problem &problem, const Constraint &constraint, double lower, double upper)
{
    const Index i = constraint.origin.index;
    if (constraint.relation != Relation::AtMost)
        (constraint.isBound() ? problem.lb : problem.lower)(i) = lower;
    if (constraint.relation != Relation::AtLeast)
        (constraint.isBound() ? problem.ub : problem.upper)(i) = upper;
}

} // namespace

Index appendRow(Problem &problem, const Vector &row, double lower, double upper, std::string name)
{
    const Index m = problem.rowCount();
    requireWithinLimits(problem.variableCount(), m + 1);
    problem.A.conservativeResize(m + 1, Eigen::NoChange);
    problem.A.row(m) = row;
    appendEntry(problem.lower, lower);
    appendEntry(problem.upper, upper);
    problem.rowNames.push_back(std::move(name));
    return m;
}

void removeRow(Problem &problem, Index row)
{
    const std::vector<Index> kept = indicesWithout(problem.rowCount(), row);
    problem.A = RowMatrix(problem.A(kept, Eigen::all));
    problem.lower = Vector(problem.lower(kept));
    problem.upper = Vector(problem.upper(kept));
    problem.rowNames.erase(problem.rowNames.begin() + row);
    closeGapInMarks(problem, true, row);
}

void appendVariable(Problem &problem)
{
    const Index n = problem.variableCount();
    requireWithinLimits(n + 1, problem.rowCount());
    problem.C.conservativeResizeLike(Matrix::Zero(n + 1, n + 1));
    problem.C(n, n) = problem.senseSign();
    problem.A.conservativeResizeLike(RowMatrix::Zero(problem.rowCount(), n + 1));
    appendEntry(problem.p, 0);
    appendEntry(problem.lb, -infinity);
    appendEntry(problem.ub, infinity);
    Index number = n + 1;
    while (std::ranges::count(problem.variableNames, "x" + std::to_string(number)) > 0)
        ++number;
    problem.variableNames.push_back("x" + std::to_string(number));
}

void removeVariable(Problem &problem, Index variable)
{
    const std::vector<Index> kept = indicesWithout(problem.variableCount(), variable);
    problem.C = Matrix(problem.C(kept, kept));
    problem.A = RowMatrix(problem.A(Eigen::all, kept));
    problem.p = Vector(problem.p(kept));
    problem.lb = Vector(problem.lb(kept));
    problem.ub = Vector(problem.ub(kept));
    problem.variableNames.erase(problem.variableNames.begin() + variable);
    closeGapInMarks(problem, false, variable);
}

void setLimit(Problem &problem, const Constraint &constraint, double limit)
{
    setSides(problem, constraint, limit, limit);
}

void removeConstraint(Problem &problem, const Constraint &constraint)
{
    setSides(problem, constraint, -infinity, infinity);
    const Index i = constraint.origin.index;
    if (constraint.isBound())
        problem.switchedOff.erase(constraint.origin);
    else if (problem.lower(i) == -infinity && problem.upper(i) == infinity)
        removeRow(problem, i);
}

} // namespace qpx
