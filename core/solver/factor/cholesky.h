#pragma once

#include "core/solver/factor/index_span.h"

#include <array>
#include <stop_token>
#include <vector>

namespace qpx {

/// H = LLᵀ for H = factor · C + diag(shift). Each row of L is stored from its first nonzero on,
/// so a diagonal or banded C costs only what it holds.
class Cholesky
{
public:
    enum class Outcome { Complete, BadPivot, Interrupted };

    /// `shift` may be empty.
    Cholesky(const Matrix &C, double factor, const Vector &shift, const std::stop_token &stop);

    Outcome outcome() const { return m_outcome; }
    Index size() const { return m_inversePivots.size(); }
    /// After a bad pivot: a d with dᵀHd ≤ 0.
    Vector badDirection() const;

    /// √Hⱼⱼ. Multiplied by it, xⱼ no longer depends on its unit.
    const Vector &units() const { return m_units; }
    /// The determinant of H scaled to a unit diagonal.
    double scaledDeterminant() const;

    /// v ← L⁻¹v, for a v that is zero outside `span`. Returns the span of the result.
    IndexSpan forward(double *v, IndexSpan span) const;
    /// The same for the first columns of a matrix, one for each span; far faster than one by one.
    void forward(Matrix &columns, std::vector<IndexSpan> &spans) const;
    /// v ← L⁻ᵀv.
    void backward(Vector &v) const;
    /// v ← H⁻¹v.
    void solve(Vector &v) const;

    bool isDiagonal() const { return m_diagonal; }

private:
    struct Row {
        Index first = 0;
        Index origin = 0; ///< L(j, k) is m_entries(origin + k).
    };
    struct Panel;

    const double *row(Index j) const { return m_entries.data() + m_rows[j].origin; }
    double *row(Index j) { return m_entries.data() + m_rows[j].origin; }
    std::array<const double *, 4> group(Index j) const { return {row(j), row(j + 1), row(j + 2), row(j + 3)}; }
    void layOut(const Matrix &C);
    void factorPanel(const Matrix &C, double factor, Index begin, Panel &panel);
    void eliminate(Panel &panel, Index first, Index end) const;
    void backward(double *v, Index count) const;

    std::vector<Row> m_rows;
    Vector m_entries; ///< Below the diagonal.
    Vector m_inversePivots;
    Vector m_units;
    bool m_diagonal = true;
    Outcome m_outcome = Outcome::Complete;
    Index m_badPivot = 0;
};

} // namespace qpx
