#include "core/solver/factor/normals.h"

#include "core/solver/factor/kernels.h"

#include <cmath>

namespace qpx {

Normals::Normals(const Problem &problem, const std::vector<Constraint> &constraints, const Vector &units)
{
    static constexpr double boundCoefficient = 1;
    const Vector weights = units.cwiseInverse();
    m_rows.reserve(constraints.size());
    for (const Constraint &constraint : constraints) {
        const Index index = constraint.origin.index;
        Row &row = m_rows.emplace_back();
        row.values = &boundCoefficient;
        row.b = constraint.b();
        row.sign = static_cast<float>(constraint.sign());
        row.equality = constraint.relation == Relation::Equal;
        if (constraint.enabled && constraint.isBound()) {
            row.span = {index, index + 1};
        } else if (constraint.enabled) {
            row.span = nonzeroSpan(problem.A.row(index).data(), {0, problem.variableCount()});
            row.values = problem.A.row(index).data() + row.span.first;
        }
        row.length = std::sqrt(sumOfSquaredProducts(row.values, weights.data() + row.span.first, row.span.size()));
    }
}

double Normals::slack(Index i, const Vector &x) const
{
    const Row &row = m_rows[i];
    return row.b - row.sign * dotProduct(row.values, x.data() + row.span.first, row.span.size());
}

void Normals::add(Index i, double factor, Vector &sum) const
{
    const Row &row = m_rows[i];
    addMultiple(sum.data() + row.span.first, factor * row.sign, row.values, row.span.size());
}

void Normals::computeSlacks(const Vector &x, Vector &slacks) const
{
    const Index count = size();
    slacks.resize(count);
    for (Index k = 0; k < count;) {
        const Row *rows = &m_rows[k];
        const IndexSpan span = rows->span;
        if (k + 4 > count || rows[1].span != span || rows[2].span != span || rows[3].span != span) {
            slacks(k) = slack(k, x);
            ++k;
            continue;
        }
        const Four four{rows[0].values, rows[1].values, rows[2].values, rows[3].values};
        const Eigen::Array4d sums = dotProducts(four, x.data() + span.first, {0, span.size()});
        for (Index r = 0; r < 4; ++r)
            slacks(k++) = rows[r].b - rows[r].sign * sums(r);
    }
}

double Normals::magnitude(Index i, const Vector &x) const
{
    const Row &row = m_rows[i];
    return std::abs(row.b) + sumOfProductSizes(row.values, x.data() + row.span.first, row.span.size());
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

IndexSpan Normals::copy(Index i, Matrix &columns, Index column) const
{
    const Row &row = m_rows[i];
    if (row.span.size() < columns.rows())
        columns.col(column).setZero();
    std::transform(row.values, row.values + row.span.size(), columns.col(column).data() + row.span.first,
                   [sign = double{row.sign}](double value) { return sign * value; });
    return row.span;
}

} // namespace qpx
