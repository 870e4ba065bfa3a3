#pragma once

#include "core/solver/factor/kernels.h"
#include "core/solver/factor/normals.h"

namespace qpx {

/// Every wᵢ = L⁻¹aᵢ, where 2C = LLᵀ: the normals in the coordinates y = Lᵀx, in which the contours of Q are round.
/// There aᵢᵀx = wᵢᵀy and 2Gᵢⱼ = wᵢᵀwⱼ.
class RoundNormals
{
public:
    /// A cyclic sweep looks at this many constraints at once.
    static constexpr Index groupSize = 4;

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
    /// wᵢᵀy for the group that begins at `first`, in one pass.
    Eigen::Array4d groupDots(Index first, const Vector &y) const
    {
        const Row *rows = &m_rows[first];
        const IndexSpan span = rows->span;
        if (m_groups[first / groupSize].sharesSpan)
            return dotProducts({rows[0].values, rows[1].values, rows[2].values, rows[3].values}, y.data() + span.first,
                               {0, span.size()});
        Eigen::Array4d dots = Eigen::Array4d::Zero();
        for (Index i = first; i < std::min(size(), first + groupSize); ++i)
            dots(i - first) = dot(i, y);
        return dots;
    }
    /// wᵢᵀwⱼ for each j of i's group that comes after it; 0 for the others.
    Eigen::Array4d groupProducts(Index i) const { return m_groups[i / groupSize].products.col(i % groupSize); }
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
        IndexSpan span;
        double squaredNorm = 0;
    };

    struct Group {
        Eigen::Array<double, groupSize, groupSize, Eigen::DontAlign> products;
        bool sharesSpan = false;
    };

    Group groupAt(Index first) const;
    void keep(const Matrix &columns, const std::vector<IndexSpan> &spans);

    std::vector<Row> m_rows;
    std::vector<Group> m_groups;
    std::vector<Vector> m_blocks; ///< What the rows point into.
};

} // namespace qpx
