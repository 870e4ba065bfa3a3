#pragma once

#include "core/analysis/geometry/quadratic.h"
#include "core/problem/constraint.h"

namespace qpx {

// The edits that a hand makes in the picture of a problem in two variables. Each writes the roundest numbers that
// look the same as what the hand did.

/// Where the hand is, in x, and by how much it may be taken to be off in each variable.
struct Aim {
    Point place{0, 0};
    Point leeway{0, 0};
};

/// The objective of a problem in two variables, without its constant.
Quadratic objectiveOf(const Problem &problem);

/// Shifts a constraint to pass through the aim. One side of a range stops at the other.
void moveEdge(Problem &problem, const Constraint &constraint, const Aim &aim);
/// Turns a constraint about a pivot on it, until it runs to the aim. `side` is a direction along the edge as it was,
/// towards the end that is held. A bound becomes a row; the result tells where the constraint is now written.
Origin turnEdge(Problem &problem, const Constraint &constraint, const Point &pivot, const Point &side, const Aim &aim);
/// Shifts two constraints so that they meet at the aim.
void moveVertex(Problem &problem, const Constraint &first, const Constraint &second, const Aim &aim);
/// Changes p alone.
void moveFreeMinimum(Problem &problem, const Aim &aim);
/// Makes the contour |dᵀCd| = height, with d measured from the free minimum, have one axis end at the aim, while the
/// other keeps the half-length `across`. C stays definite, and p changes so that the free minimum stays.
void reshapeContour(Problem &problem, double height, double across, const Aim &aim);
/// Adds a constraint through two points, which `inside` satisfies. Absent if the points snap to the same.
std::optional<Origin> drawConstraint(Problem &problem, const Aim &from, const Aim &to, const Point &inside);

// These two serve any number of variables.

/// Whether it is an inequality that is not one side of a range.
bool canFlip(const Problem &problem, const Constraint &constraint);
/// Turns ≤ into ≥, or ≥ into ≤.
void flipConstraint(Problem &problem, const Constraint &constraint);

} // namespace qpx
