#pragma once

#include "core/problem/linear_algebra.h"

#include <compare>
#include <set>
#include <string>
#include <vector>

namespace qpx {

enum class Sense { Minimize, Maximize };

/// Where in a problem a constraint is written.
struct Origin {
    enum class Kind { Row, LowerBound, UpperBound };
    Kind kind = Kind::Row;
    Index index = 0; ///< Of the row, or of the bounded variable.

    friend std::strong_ordering operator<=>(const Origin &, const Origin &) = default;
};

/// A quadratic program in the user's own names and sense:
///     minimise or maximise  constant + pᵀx + xᵀCx   subject to   lower ≤ Ax ≤ upper,   lb ≤ x ≤ ub.
/// There is no factor ½. An absent limit is infinite; an equality has equal limits.
struct Problem {
    Sense sense = Sense::Minimize;
    Matrix C; ///< Symmetric.
    Vector p;
    double constant = 0;

    RowMatrix A;
    Vector lower, upper;
    Vector lb, ub;
    std::set<Origin> switchedOff; ///< Still written in the problem, but without effect.

    std::vector<std::string> variableNames; ///< UTF-8, distinct and never empty.
    std::vector<std::string> rowNames;      ///< UTF-8; empty where the user gave none.

    /// All zeros, with no limits, and variables x1…xn. Throws InputError past the size limits.
    static Problem blank(Index variables, Index rows);

    Index variableCount() const { return p.size(); }
    Index rowCount() const { return A.rows(); }
    /// The factor that turns the objective into one to be minimised.
    double senseSign() const { return sense == Sense::Minimize ? 1 : -1; }
    /// What C must be.
    const char *definiteness() const { return sense == Sense::Minimize ? "positive definite" : "negative definite"; }
    /// Q(x), in the user's sense and with the constant.
    double objective(const Vector &x) const;

    friend bool operator==(const Problem &left, const Problem &right);
};

/// Throws InputError unless the sizes agree, C is symmetric and every number is usable.
void validate(const Problem &problem);

} // namespace qpx
