#pragma once

#include "core/problem/constraint.h"
#include "core/problem/input_error.h"

#include <optional>
#include <string_view>

namespace qpx {

// What the same words and numbers mean in every kind of file.

/// Solvers write a limit of this size or more for "none".
inline constexpr double infiniteLimit = 1e20;
double limitFrom(double written);

/// min, minimise, maximum and the like, in any letter case.
std::optional<Sense> senseFrom(std::string_view word);
/// <=, =<, <, ≤ and the like.
std::optional<Relation> relationFrom(std::string_view sign);

/// Sets the sides that a relation limits, and leaves the other.
void applyRelation(Relation relation, double limit, double &lower, double &upper);

/// "2 × 3".
std::string sizeText(Index rows, Index columns);

/// Throws if no problem within the limits has an array of this shape. Doubles, as a header may claim any size.
void requireArrayWithinLimits(double rows, double columns, const Place &place = {});
void requireNestingWithinLimit(int depth, const Place &place = {});
/// For a file, or for all that an archive unpacks to.
void requireBytesWithinLimit(double bytes, std::string_view what);

} // namespace qpx
