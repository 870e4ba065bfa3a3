#include "core/solver/factor/normals.h"

#include <cmath>

namespace qpx {

Normals::Normals(const Problem &problem, const std::vector<Constraint> &constraints, const Vector &units)
{
    static constexpr double boundCoefficient = 1;
    const Vector weights = units.cwiseInverse();
    m_rows.reserve(constraints.size());
    for (const Constraint &constraint : constraints) {
        const Index index = constraint.origin.index;
        Row row{&boundCoefficient, {}, constraint.sign(), constraint.b(), 0, constraint.relation == Relation::Equal};
        if (constraint.enabled && constraint.isBound()) {
            row.span = {index, index + 1};
        } else if (constraint.enabled) {
            row.span = nonzeroSpan(problem.A.row(index).data(), {0, problem.variableCount()});
            row.values = problem.A.row(index).data() + row.span.first;
        }
        row.length = row.entries().cwiseProduct(weights.segment(row.span.first, row.span.size())).norm();
        m_rows.push_back(row);
    }
}

double Normals::magnitude(Index i, const Vector &x) const
{
    const Row &row = m_rows[i];
    return std::abs(row.b) + row.entries().cwiseProduct(x.segment(row.span.first, row.span.size())).cwiseAbs().sum();
}

void Normals::addMagnitude(Index i, double factor, Vector &sum) const
{
    const Row &row = m_rows[i];
    sum.segment(row.span.first, row.span.size()) += std::abs(factor) * row.entries().cwiseAbs();
}

double Normals::largestRatio(Index i, const Vector &scale) const
{
    const Row &row = m_rows[i];
    if (row.span.empty())
        return 0;
    return row.entries().cwiseAbs().cwiseQuotient(scale.segment(row.span.first, row.span.size())).maxCoeff();
}

Span Normals::copy(Index i, Matrix &columns, Index column) const
{
    const Row &row = m_rows[i];
    if (row.span.size() < columns.rows())
        columns.col(column).setZero();
    columns.col(column).segment(row.span.first, row.span.size()) = row.sign * row.entries();
    return row.span;
}

} // namespace qpx
