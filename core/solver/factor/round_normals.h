#pragma once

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
    double product(Index i, Index j) const;
    double dot(Index i, const Vector &y) const
    {
        const Row &row = m_rows[i];
        return dotProduct(row.values, y.data() + row.span.first, row.span.size());
    }
    /// y += factor · wᵢ.
    void add(Index i, double factor, Vector &y) const
    {
        const Row &row = m_rows[i];
        addMultiple(y.data() + row.span.first, factor, row.values, row.span.size());
    }

    RoundNormals(const RoundNormals &) = delete;
    RoundNormals &operator=(const RoundNormals &) = delete;

private:
    struct Row {
        const double *values = nullptr; ///< Those in the span.
        Span span;
        double squaredNorm = 0;
    };

    void keep(const Matrix &columns, const std::vector<Span> &spans);

    std::vector<Row> m_rows;
    std::vector<Vector> m_blocks; ///< What the rows point into.
};

} // namespace qpx
