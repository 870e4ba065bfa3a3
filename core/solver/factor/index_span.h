#pragma once

#include "core/problem/linear_algebra.h"

#include <algorithm>

namespace qpx {

/// The entries first…end − 1 of a vector, outside which it is zero.
/// Bounds, bands and a diagonal C all give short spans, and work is done only inside them.
struct IndexSpan {
    Index first = 0;
    Index end = 0;

    Index size() const { return end - first; }
    bool empty() const { return end <= first; }

    friend bool operator==(IndexSpan, IndexSpan) = default;
};

inline IndexSpan nonzeroSpan(const double *values, IndexSpan within)
{
    while (!within.empty() && values[within.end - 1] == 0)
        --within.end;
    while (!within.empty() && values[within.first] == 0)
        ++within.first;
    return within;
}

inline IndexSpan commonSpan(IndexSpan left, IndexSpan right)
{
    const Index first = std::max(left.first, right.first);
    return {first, std::max(first, std::min(left.end, right.end))};
}

inline IndexSpan coveringSpan(IndexSpan left, IndexSpan right)
{
    if (left.empty() || right.empty())
        return left.empty() ? right : left;
    return {std::min(left.first, right.first), std::max(left.end, right.end)};
}

} // namespace qpx
