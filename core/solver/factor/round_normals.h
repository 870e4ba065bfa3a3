#pragma once

#include "core/solver/factor/kernels.h"
#include "core/solver/factor/normals.h"

namespace qpx {

/// Every wᵢ = L⁻¹aᵢ, where 2C = LLᵀ: the normals in the coordinates y = Lᵀx, in which the contours of Q are round.
/// There aᵢᵀx = wᵢᵀy and 2Gᵢⱼ = wᵢᵀwⱼ.
class RoundNormals
{
public:
    /// A stop request leaves it with fewer normals than there are constraints.
    RoundNormals(const Normals &normals, const Cholesky &factor, const std::stop_token &stop);

    Index size() const { return std::ssize(m_rows); }
    double squaredNorm(Index i) const { return m_rows[i].squaredNorm; }
    bool isEquality(Index i) const { return m_rows[i].equality; }
    double product(Index i, Index j) const;
    [[gnu::always_inline]] double dot(Index i, const Vector &y) const
    {
        const Row &row = m_rows[i];
        return dotProduct(row.values, y.data() + row.span.first, row.span.size());
    }
    [[gnu::always_inline]] double slack(Index i, const Vector &y) const { return m_rows[i].b - dot(i, y); }
    /// y += factor · wᵢ.
    void add(Index i, double factor, Vector &y) const
    {
        const Row &row = m_rows[i];
        addMultiple(y.data() + row.span.first, factor, row.values, row.span.size());
    }

    /// add(), and then the slack of constraint i + 1, which must exist. One pass does both where the spans agree.
    [[gnu::always_inline]] double addThenNextSlack(Index i, double factor, Vector &y) const
    {
        const Row &row = m_rows[i];
        const Row &next = m_rows[i + 1];
        if (row.span == next.span)
            return next.b - addThenDot(y.data() + row.span.first, factor, row.values, next.values, row.span.size());
        add(i, factor, y);
        return slack(i + 1, y);
    }

    RoundNormals(const RoundNormals &) = delete;
    RoundNormals &operator=(const RoundNormals &) = delete;

private:
    struct Row {
        const double *values = nullptr; ///< Those in the span.
        IndexSpan span;
        double squaredNorm = 0;
        double b = 0; ///< Kept here too, so that a sweep reads one table.
        bool equality = false;
    };

    void keep(const Normals &normals, const Matrix &columns, const std::vector<IndexSpan> &spans);

    std::vector<Row> m_rows;
    std::vector<Vector> m_blocks; ///< What the rows point into.
};

} // namespace qpx
