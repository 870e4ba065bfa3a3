#include "core/problem/resizing.h"

namespace qpx {
namespace {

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

} // namespace qpx
