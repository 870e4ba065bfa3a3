#pragma once

#include "core/solver/factor/index_span.h"
#include "core/solver/factor/lanes.h"

#include <array>
#include <utility>

namespace qpx {

/// Four vectors that are worked on in one pass, which shares the loads and overlaps the waits.
using Four = std::array<const double *, 4>;

// Nearly all the time of a solve is spent in these few, on vectors of tens to hundreds of entries. At those lengths the
// entries left over from the last full register cost as much as the rest, unless they are taken in one masked step.

inline Lanes productsAt(const double *left, const double *right, Index k, Index count)
{
    const Index lanes = std::min(laneCount, count - k);
    return loadFirst(left + k, lanes) * loadFirst(right + k, lanes);
}

[[gnu::always_inline]] inline double dotProduct(const double *left, const double *right, Index count)
{
    const auto addAt = [&](Index k, Lanes sum) { return multiplyAdd(loadLanes(left + k), loadLanes(right + k), sum); };
    const Index whole = count & -laneCount;
    Lanes sum = whole < count ? productsAt(left, right, whole, count) : Lanes{};
    Index k = 0;
    if (whole >= 4 * laneCount) {
        Lanes second{}, third{}, fourth{};
        for (; k + 4 * laneCount <= whole; k += 4 * laneCount) {
            sum = addAt(k, sum);
            second = addAt(k + laneCount, second);
            third = addAt(k + 2 * laneCount, third);
            fourth = addAt(k + 3 * laneCount, fourth);
        }
        sum = (sum + second) + (third + fourth);
    }
    for (; k < whole; k += laneCount)
        sum = addAt(k, sum);
    return sumOfLanes(sum);
}

/// target += factor · source.
[[gnu::always_inline]] inline void addMultiple(double *target, double factor, const double *source, Index count)
{
    const Lanes factors = everyLane(factor);
    Index k = 0;
#pragma GCC unroll 4
    for (; k + laneCount <= count; k += laneCount)
        storeLanes(target + k, multiplyAdd(factors, loadLanes(source + k), loadLanes(target + k)));
    // A masked store cannot be forwarded to the next load, so the rest goes in halves.
    if (laneCount > 4 && (count & 4) != 0) {
        Eigen::Array4d::Map(target + k) += factor * Eigen::Array4d::Map(source + k);
        k += 4;
    }
    if (laneCount > 2 && (count & 2) != 0) {
        Eigen::Array2d::Map(target + k) += factor * Eigen::Array2d::Map(source + k);
        k += 2;
    }
    if ((count & 1) != 0)
        target[k] += factor * source[k];
}

/// Calls `add(products, sum)` on the products of each register's worth of entries, and adds up the lanes.
template <typename Add>
double sumOverProducts(const double *left, const double *right, Index count, Add add)
{
    const Index whole = count & -laneCount;
    Lanes sum{}, second = whole < count ? add(productsAt(left, right, whole, count), Lanes{}) : Lanes{};
    for (Index k = 0; k < whole; k += laneCount)
        sum = std::exchange(second, add(loadLanes(left + k) * loadLanes(right + k), sum));
    return sumOfLanes(sum + second);
}

/// Σ (leftₖ · rightₖ)².
inline double sumOfSquaredProducts(const double *left, const double *right, Index count)
{
    return sumOverProducts(left, right, count,
                           [](Lanes products, Lanes sum) { return multiplyAdd(products, products, sum); });
}

/// Σ |leftₖ · rightₖ|.
inline double sumOfProductSizes(const double *left, const double *right, Index count)
{
    return sumOverProducts(left, right, count, [](Lanes products, Lanes sum) { return sum + laneSizes(products); });
}

[[gnu::always_inline]] inline Eigen::Array4d dotProducts(const Four &left, const double *right, IndexSpan span)
{
    const Index rest = span.size() & (laneCount - 1);
    const Index end = span.end - rest;
    Lanes s0{}, s1{}, s2{}, s3{};
    if (rest > 0) {
        const Lanes values = loadFirst(right + end, rest);
        s0 = loadFirst(left[0] + end, rest) * values;
        s1 = loadFirst(left[1] + end, rest) * values;
        s2 = loadFirst(left[2] + end, rest) * values;
        s3 = loadFirst(left[3] + end, rest) * values;
    }
    for (Index k = span.first; k < end; k += laneCount) {
        const Lanes values = loadLanes(right + k);
        s0 = multiplyAdd(loadLanes(left[0] + k), values, s0);
        s1 = multiplyAdd(loadLanes(left[1] + k), values, s1);
        s2 = multiplyAdd(loadLanes(left[2] + k), values, s2);
        s3 = multiplyAdd(loadLanes(left[3] + k), values, s3);
    }
    return sumsOfLanes(s0, s1, s2, s3);
}

template <int Count>
[[gnu::always_inline]] inline void subtractPiece(double *target, const Eigen::Array4d &factors, const Four &sources,
                                                 Index k)
{
    using Piece = Eigen::Array<double, Count, 1>;
    Piece::Map(target + k) -= factors(0) * Piece::Map(sources[0] + k) + factors(1) * Piece::Map(sources[1] + k)
                              + factors(2) * Piece::Map(sources[2] + k) + factors(3) * Piece::Map(sources[3] + k);
}

/// target −= Σ factorsₖ · sourcesₖ.
[[gnu::always_inline]] inline void subtractMultiples(double *target, const Eigen::Array4d &factors, Four sources,
                                                     IndexSpan span)
{
    // This copy cannot alias the target, so it stays in registers.
    const Eigen::Array4d held(factors(0), factors(1), factors(2), factors(3));
    Index k = span.first;
    for (; k + 8 <= span.end; k += 8)
        subtractPiece<8>(target, held, sources, k);
    if (k + 4 <= span.end) {
        subtractPiece<4>(target, held, sources, k);
        k += 4;
    }
    for (; k < span.end; ++k)
        subtractPiece<1>(target, held, sources, k);
}

[[gnu::always_inline]] inline double dotProduct(const double *left, const double *right, IndexSpan span)
{
    return dotProduct(left + span.first, right + span.first, span.size());
}

inline void addMultiple(double *target, double factor, const double *source, IndexSpan span)
{
    addMultiple(target + span.first, factor, source + span.first, span.size());
}

/// target += factor · source, and in the same pass the dot product of the new target with `next`.
[[gnu::always_inline]] inline double addThenDot(double *target, double factor, const double *source, const double *next,
                                                Index count)
{
    const Lanes factors = everyLane(factor);
    const auto addAt = [&](Index k, Lanes sum) {
        const Lanes moved = multiplyAdd(factors, loadLanes(source + k), loadLanes(target + k));
        sum = multiplyAdd(moved, loadLanes(next + k), sum);
        storeLanes(target + k, moved);
        return sum;
    };
    Lanes sum{}, second{};
    Index k = 0;
    if (count >= 4 * laneCount) {
        Lanes third{}, fourth{};
        for (; k + 4 * laneCount <= count; k += 4 * laneCount) {
            sum = addAt(k, sum);
            second = addAt(k + laneCount, second);
            third = addAt(k + 2 * laneCount, third);
            fourth = addAt(k + 3 * laneCount, fourth);
        }
        second += third + fourth;
    }
    for (; k + laneCount <= count; k += laneCount)
        sum = addAt(k, sum);
    double total = sumOfLanes(sum + second);
    for (; k < count; ++k) {
        target[k] += factor * source[k];
        total += target[k] * next[k];
    }
    return total;
}

/// v ← U⁻¹v for an upper triangular U, whose column j starts at row first(j). Aligned fours of columns start alike.
template <typename Column, typename First>
void backSubstitute(double *v, Index count, const double *inverseDiagonal, Column column, First first)
{
    Index j = count;
    while (j % 4 != 0) {
        --j;
        v[j] *= inverseDiagonal[j];
        addMultiple(v, -v[j], column(j), IndexSpan{first(j), j});
    }
    while (j > 0) {
        j -= 4;
        const Four u{column(j), column(j + 1), column(j + 2), column(j + 3)};
        const double v3 = v[j + 3] * inverseDiagonal[j + 3];
        const double v2 = (v[j + 2] - u[3][j + 2] * v3) * inverseDiagonal[j + 2];
        const double v1 = (v[j + 1] - u[3][j + 1] * v3 - u[2][j + 1] * v2) * inverseDiagonal[j + 1];
        const double v0 = (v[j] - u[3][j] * v3 - u[2][j] * v2 - u[1][j] * v1) * inverseDiagonal[j];
        const Eigen::Array4d solved(v0, v1, v2, v3);
        Eigen::Array4d::Map(v + j) = solved;
        if (v0 != 0 || v1 != 0 || v2 != 0 || v3 != 0)
            subtractMultiples(v, solved, u, {first(j), j});
    }
}

} // namespace qpx
