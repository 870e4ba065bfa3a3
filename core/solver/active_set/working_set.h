#pragma once

#include "core/solver/factor/index_span.h"

#include <vector>

namespace qpx {

/// A vector w in round coordinates, split by the working set: w = Σ rₖwₖ + z, with z normal to every member wₖ.
struct Decomposition {
    Vector z;
    IndexSpan span;        ///< Of z.
    Vector along;          ///< Qᵀw; one entry for each member.
    Vector r;              ///< One entry for each member.
    double zSquared = 0;   ///< ‖z‖²; 0 once w is judged to depend on the members.
    double length = 0;     ///< ‖w‖.
    double skew = 0;       ///< An estimate of ‖Qᵀz‖²/‖z‖², in units of ε².
    double termLength = 0; ///< ‖w‖ + Σ|rₖ|‖wₖ‖, to which the rounding in z is proportional.
};

/// The constraints that are held as equalities, with the factorisation [w₁ … w_q] = QR of their independent normals.
/// Q is orthogonal, which keeps the condition number from being squared, and has only q columns.
class WorkingSet
{
public:
    WorkingSet(Index variables, Index constraints);

    Index size() const { return std::ssize(m_members); }
    Index constraint(Index k) const { return m_members[k].constraint; }
    double length(Index k) const { return m_members[k].length; }
    bool contains(Index constraint) const { return m_contains[constraint] != 0; }

    /// w must be zero outside its span.
    void decompose(const double *w, IndexSpan span, Decomposition &parts) const;
    /// Takes in a `remainder`, w − Σ rₖwₖ worked out from the original data, which mends the rounding in r and z.
    void correct(const Vector &remainder, Decomposition &parts) const;
    void add(Index constraint, const Decomposition &parts);
    void drop(Index k);

    /// Solves Δy + Σ Δuₖwₖ = −imbalance and wₖᵀΔy = slackₖ, turning `imbalance` into Δy and `slacks` into Δu.
    void solveCorrection(Vector &imbalance, Vector &slacks) const;

private:
    struct Member {
        Index constraint = 0;
        double length = 0;
    };
    struct Column {
        IndexSpan span;
        double skew = 0; ///< As in Decomposition, against all other columns.
    };

    void project(const double *w, IndexSpan span, Decomposition &parts) const;
    void finish(Decomposition &parts) const;
    void solveR(Vector &v) const;

    std::vector<Member> m_members;
    std::vector<char> m_contains;
    Index m_variables;
    Matrix m_Q, m_R;               ///< With spare rows, so that each column starts on a cache line.
    Vector m_inverseDiagonal;      ///< Of R.
    std::vector<Column> m_columns; ///< Of Q.
};

} // namespace qpx
