#include "core/problem/edits.h"

#include "core/problem/limits.h"

namespace qpx {
namespace {

void appendEntry(Vector &vector, double value)
{
    vector.conservativeResize(vector.size() + 1);
    vector(vector.size() - 1) = value;
}

void setSides(Problem &problem, const Constraint &constraint, double lower, double upper)
{
    const Index i = constraint.origin.index;
    if (constraint.relation != Relation::AtMost)
        (constraint.isBound() ? problem.lb : problem.lower)(i) = lower;
    if (constraint.relation != Relation::AtLeast)
        (constraint.isBound() ? problem.ub : problem.upper)(i) = upper;
}

std::vector<Index> keptIndices(Index count, const std::set<Index> &removed)
{
    std::vector<Index> kept;
    for (Index i = 0; i < count; ++i) {
        if (!removed.contains(i))
            kept.push_back(i);
    }
    return kept;
}

/// Copies these variables and rows to the first places of `target`.
void copyParts(const Problem &source, const std::vector<Index> &variables, const std::vector<Index> &rows,
               Problem &target)
{
    const auto copyMark = [&](Origin::Kind kind, Index from, Index to) {
        if (source.switchedOff.contains({kind, from}))
            target.switchedOff.insert({kind, to});
    };
    target.sense = source.sense;
    target.constant = source.constant;
    for (Index j = 0; j < std::ssize(variables); ++j) {
        const Index from = variables[j];
        for (Index k = 0; k < std::ssize(variables); ++k)
            target.C(k, j) = source.C(variables[k], from);
        target.p(j) = source.p(from);
        target.lb(j) = source.lb(from);
        target.ub(j) = source.ub(from);
        target.variableNames[j] = source.variableNames[from];
        copyMark(Origin::Kind::LowerBound, from, j);
        copyMark(Origin::Kind::UpperBound, from, j);
    }
    for (Index i = 0; i < std::ssize(rows); ++i) {
        const Index from = rows[i];
        for (Index k = 0; k < std::ssize(variables); ++k)
            target.A(i, k) = source.A(from, variables[k]);
        target.lower(i) = source.lower(from);
        target.upper(i) = source.upper(from);
        target.rowNames[i] = source.rowNames[from];
        copyMark(Origin::Kind::Row, from, i);
    }
}

} // namespace

void growProblem(Problem &problem, Index variables, Index rows)
{
    const Index n = problem.variableCount();
    if (variables == n && rows == problem.rowCount())
        return;
    Problem grown = Problem::blank(variables, rows);
    grown.upper.setZero();
    copyParts(problem, keptIndices(n, {}), keptIndices(problem.rowCount(), {}), grown);
    const std::set<std::string> taken(problem.variableNames.begin(), problem.variableNames.end());
    for (Index j = n, number = n; j < variables; ++j) {
        grown.C(j, j) = problem.senseSign();
        do
            grown.variableNames[j] = 'x' + std::to_string(++number);
        while (taken.contains(grown.variableNames[j]));
    }
    problem = std::move(grown);
}

Problem withoutVariablesAndRows(const Problem &problem, const std::set<Index> &variables, const std::set<Index> &rows)
{
    const std::vector<Index> keptVariables = keptIndices(problem.variableCount(), variables);
    const std::vector<Index> keptRows = keptIndices(problem.rowCount(), rows);
    Problem smaller = Problem::blank(std::ssize(keptVariables), std::ssize(keptRows));
    copyParts(problem, keptVariables, keptRows, smaller);
    return smaller;
}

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
    problem = withoutVariablesAndRows(problem, {}, {row});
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
