#include "core/problem/edits.h"

#include "core/problem/limits.h"
#include "core/problem/resizing.h"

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
