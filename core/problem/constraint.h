#pragma once

#include "core/problem/problem.h"

namespace qpx {

enum class Relation { AtMost, AtLeast, Equal };

/// One side of a row or one bound: aᵀx ≤ b or aᵀx = b, with one multiplier. A range is two constraints.
/// A constraint that is switched off keeps its number and colour, and reads 0 ≤ 0.
struct Constraint {
    Origin origin; ///< A fixed variable (lb = ub) is one equality, at its lower bound.
    Relation relation = Relation::AtMost;
    double limit = 0; ///< The right side as written. Infinite only where nothing can meet it, as in x ≥ ∞.
    bool enabled = true;

    bool isBound() const { return origin.kind != Origin::Kind::Row; }
    /// a = sign · (the row as written).
    double sign() const
    {
        if (!enabled)
            return 0;
        return relation == Relation::AtLeast ? -1 : 1;
    }
    double b() const { return enabled ? sign() * limit : 0; }
};

/// In the order of the multipliers: rows as given, then bounds by variable; a lower side before an upper.
std::vector<Constraint> constraintsOf(const Problem &problem);

/// The left side as the user wrote it, whatever the relation.
Vector coefficients(const Problem &problem, const Constraint &constraint);
/// The a of aᵀx ≤ b.
Vector normal(const Problem &problem, const Constraint &constraint);
/// b − aᵀx: negative where the constraint is violated.
double slack(const Problem &problem, const Constraint &constraint, const Vector &x);

/// Plain text for scripts and messages: "labour", "labour (upper)", "x1 >= 0", or "c3" for an unnamed third constraint.
std::string constraintName(const Problem &problem, const Constraint &constraint, Index index);

} // namespace qpx
