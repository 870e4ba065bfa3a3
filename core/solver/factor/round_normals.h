#pragma once

#include "core/solver/factor/kernels.h"
#include "core/solver/factor/normals.h"

namespace qpx {

/// wᵢ = L⁻¹aᵢ, where 2C = LLᵀ: a normal in the coordinates y = Lᵀx, in which the contours of Q are round.
/// There aᵢᵀx = wᵢᵀy and 2Gᵢⱼ = wᵢᵀwⱼ. It holds all that a step needs, so that a sweep reads one table.
struct RoundNormal {
    const double *values = nullptr; ///< Those in the span.
    IndexSpan span;
    double squaredNorm = 0, norm = 0;
    double b = 0;
    bool equality = false;
    double productWithPrevious = 0; ///< The first follows the last.

    [[gnu::always_inline]] double dot(const double *y) const { return dotProduct(values, y + span.first, span.size()); }
    [[gnu::always_inline]] double slack(const double *y) const { return b - dot(y); }
    /// y += factor · wᵢ.
    void addTo(double *y, double factor) const { addMultiple(y + span.first, factor, values, span.size()); }
    /// moved.addTo(), and then slack(). One pass does both where the spans agree.
    [[gnu::always_inline]] double slackAfter(const RoundNormal &moved, double factor, double *y) const
    {
        if (moved.span == span) [[likely]]
            return b - addThenDot(y + span.first, factor, moved.values, values, span.size());
        moved.addTo(y, factor);
        return slack(y);
    }
};

/// One for each constraint.
class RoundNormals
{
public:
    /// A stop request leaves it with fewer normals than there are constraints.
    RoundNormals(const Normals &normals, const Cholesky &factor, const std::stop_token &stop);
    RoundNormals(const RoundNormals &) = delete;
    RoundNormals &operator=(const RoundNormals &) = delete;

    Index size() const { return std::ssize(m_rows); }
    const RoundNormal &operator[](Index i) const { return m_rows[i]; }
    double product(Index i, Index j) const;

private:
    void keep(const Normals &normals, const Matrix &columns, const std::vector<IndexSpan> &spans);

    std::vector<RoundNormal> m_rows;
    std::vector<Vector> m_blocks; ///< What the rows point into.
};

} // namespace qpx
