#include "core/problem/constraint.h"

#include "core/problem/number_text.h"

namespace qpx {

std::vector<Constraint> constraintsOf(const Problem &problem)
{
    std::vector<Constraint> constraints;
    constraints.reserve(problem.rowCount());
    const auto add = [&](Origin origin, Relation relation, double limit) {
        // Field by field: a whole one would be copied from the stack in wide loads that wait for narrow stores.
        Constraint &constraint = constraints.emplace_back();
        constraint.origin.kind = origin.kind;
        constraint.origin.index = origin.index;
        constraint.relation = relation;
        constraint.limit = limit;
        constraint.enabled = !problem.switchedOff.contains(origin);
    };
    const auto addSides = [&](Origin lowerOrigin, double lower, Origin upperOrigin, double upper) {
        if (lower == upper && std::isfinite(lower)) {
            add(lowerOrigin, Relation::Equal, lower);
            return;
        }
        if (lower > -infinity)
            add(lowerOrigin, Relation::AtLeast, lower);
        if (upper < infinity)
            add(upperOrigin, Relation::AtMost, upper);
    };
    using enum Origin::Kind;
    for (Index i = 0; i < problem.rowCount(); ++i)
        addSides({Row, i}, problem.lower(i), {Row, i}, problem.upper(i));
    for (Index j = 0; j < problem.variableCount(); ++j)
        addSides({LowerBound, j}, problem.lb(j), {UpperBound, j}, problem.ub(j));
    return constraints;
}

Vector coefficients(const Problem &problem, const Constraint &constraint)
{
    if (constraint.isBound())
        return Vector::Unit(problem.variableCount(), constraint.origin.index);
    return problem.A.row(constraint.origin.index);
}

Vector normal(const Problem &problem, const Constraint &constraint)
{
    return constraint.sign() * coefficients(problem, constraint);
}

double slack(const Problem &problem, const Constraint &constraint, const Vector &x)
{
    const Index i = constraint.origin.index;
    return constraint.b() - constraint.sign() * (constraint.isBound() ? x(i) : problem.A.row(i).dot(x));
}

std::string constraintName(const Problem &problem, const Constraint &constraint, Index index)
{
    const Index i = constraint.origin.index;
    const bool atLeast = constraint.relation == Relation::AtLeast;
    const bool equal = constraint.relation == Relation::Equal;
    if (constraint.isBound()) {
        const char *inequality = atLeast ? " >= " : " <= ";
        return problem.variableNames[i] + (equal ? " = " : inequality) + exactText(constraint.limit);
    }
    const std::string &name = problem.rowNames[i];
    if (name.empty())
        return "c" + std::to_string(index + 1);
    if (!equal && problem.lower(i) > -infinity && problem.upper(i) < infinity)
        return name + (atLeast ? " (lower)" : " (upper)");
    return name;
}

} // namespace qpx
