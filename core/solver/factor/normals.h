#pragma once

#include "core/problem/constraint.h"
#include "core/solver/factor/cholesky.h"

namespace qpx {

/// The constraints as aᵢᵀx ≤ bᵢ, read in place from the problem, which must outlive this.
class Normals
{
public:
    /// `units` are those of Cholesky::units().
    Normals(const Problem &problem, const std::vector<Constraint> &constraints, const Vector &units);

    Index size() const { return std::ssize(m_rows); }
    double b(Index i) const { return m_rows[i].b; }
    bool isEquality(Index i) const { return m_rows[i].equality; }
    /// ‖aᵢ‖ with each variable in its own unit; 0 for a zero row.
    double length(Index i) const { return m_rows[i].length; }

    double slack(Index i, const Vector &x) const;
    /// All of them, faster than one by one.
    void computeSlacks(const Vector &x, Vector &slacks) const;
    /// How far a slack is on the wrong side; negative where there is room.
    double violation(Index i, double slack) const { return isEquality(i) ? std::abs(slack) : -slack; }
    /// |bᵢ| + Σ|aᵢⱼxⱼ|: the size of the terms of a slack.
    double magnitude(Index i, const Vector &x) const;
    /// sum += factor · aᵢ.
    void add(Index i, double factor, Vector &sum) const;
    /// sum += |factor · aᵢ|.
    void addMagnitude(Index i, double factor, Vector &sum) const;
    /// The largest |aᵢⱼ| / scaleⱼ.
    double largestRatio(Index i, const Vector &scale) const;
    /// Writes aᵢ over a column of a matrix.
    IndexSpan copy(Index i, Matrix &columns, Index column) const;

private:
    struct Row {
        const double *values = nullptr; ///< Those in the span, as written.
        IndexSpan span;
        double b = 0;
        double length = 0;
        float sign = 0;
        bool equality = false;

        Eigen::Map<const Vector> entries() const { return {values, span.size()}; }
    };

    std::vector<Row> m_rows;
};

} // namespace qpx
