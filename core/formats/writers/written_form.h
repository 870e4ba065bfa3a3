#pragma once

#include "core/problem/constraint.h"

#include <functional>
#include <string_view>

namespace qpx {

// What the writers share.

/// A problem's limits, with none where a constraint is switched off.
struct ActiveLimits {
    explicit ActiveLimits(const Problem &problem);

    Vector lower, upper;
    Vector lb, ub;

    bool isEquality(Index row) const { return lower(row) == upper(row) && std::isfinite(lower(row)); }
};

/// One side of a row, for a format that has no ranges.
struct RowSide {
    Index row = 0;
    Relation relation = Relation::AtMost;
    double limit = 0;
    std::string name; ///< Empty where the row has none.
};

/// The sides that are in effect, in the order of the multipliers. Those of a range are called NAME_lower and
/// NAME_upper.
std::vector<RowSide> rowSidesOf(const Problem &problem);

/// A name on one line, with the signs that reading would make of it.
std::string singleLineName(std::string_view name);

/// Distinct names that a format can hold. Those that it can are kept; in the others, letters and digits are.
/// An empty name becomes c1, c2… by its position.
std::vector<std::string> portableNames(std::vector<std::string> names,
                                       const std::function<bool(std::string_view)> &isAllowed);

/// The shortest exact text, with the format's own word for infinity: `infinityWord` or "-" and that word.
std::string spelledNumber(double value, std::string_view infinityWord);

} // namespace qpx
