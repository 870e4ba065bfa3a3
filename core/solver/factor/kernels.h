#pragma once

#include "core/solver/factor/index_span.h"

#include <array>

#ifdef __AVX512F__
#include <immintrin.h>
#endif

namespace qpx {

/// Four vectors that are worked on in one pass, which shares the loads and overlaps the waits.
using Four = std::array<const double *, 4>;

// Nearly all the time of a solve is spent in these few, on vectors of tens to hundreds of entries. At those lengths the
// entries left over from the last full register cost as much as the rest, and AVX-512 can take them in one masked step.
#ifdef __AVX512F__

inline __mmask8 firstLanes(Index count)
{
    return static_cast<__mmask8>((1U << count) - 1);
}

inline __m256d foldedInHalf(__m512d sum)
{
    constexpr __mmask8 all = 0xf;
    return _mm512_maskz_extractf64x4_pd(all, sum, 0) + _mm512_maskz_extractf64x4_pd(all, sum, 1);
}

inline double sumOfLanes(__m512d sum)
{
    const __m256d half = foldedInHalf(sum);
    const __m128d quarter = _mm256_castpd256_pd128(half) + _mm256_extractf128_pd(half, 1);
    return quarter[0] + quarter[1];
}

inline __m512d productsAt(const double *left, const double *right, Index k, Index count)
{
    const __mmask8 lanes = firstLanes(std::min<Index>(8, count - k));
    return _mm512_maskz_loadu_pd(lanes, left + k) * _mm512_maskz_loadu_pd(lanes, right + k);
}

[[gnu::always_inline]] inline double dotProduct(const double *left, const double *right, Index count)
{

    const auto addAt = [&](Index k, __m512d sum) {
        return _mm512_fmadd_pd(_mm512_loadu_pd(left + k), _mm512_loadu_pd(right + k), sum);
    };
    const Index whole = count & ~Index{7};
    __m512d sum = whole < count ? productsAt(left, right, whole, count) : _mm512_setzero_pd();
    Index k = 0;
    if (whole >= 32) {
        __m512d second = _mm512_setzero_pd(), third = second, fourth = second;
        for (; k + 32 <= whole; k += 32) {
            sum = addAt(k, sum);
            second = addAt(k + 8, second);
            third = addAt(k + 16, third);
            fourth = addAt(k + 24, fourth);
        }
        sum = (sum + second) + (third + fourth);
    }
    for (; k < whole; k += 8)
        sum = addAt(k, sum);
    return sumOfLanes(sum);
}

/// target += factor · source.
[[gnu::always_inline]] inline void addMultiple(double *target, double factor, const double *source, Index count)
{
    const __m512d factors = _mm512_set1_pd(factor);
    Index k = 0;
#pragma GCC unroll 4
    for (; k + 8 <= count; k += 8)
        _mm512_storeu_pd(target + k,
                         _mm512_fmadd_pd(factors, _mm512_loadu_pd(source + k), _mm512_loadu_pd(target + k)));
    // A masked store cannot be forwarded to the next load, so the rest goes in halves.
    if ((count & 4) != 0) {
        _mm256_storeu_pd(target + k, _mm256_loadu_pd(target + k) + factor * _mm256_loadu_pd(source + k));
        k += 4;
    }
    if ((count & 2) != 0) {
        _mm_storeu_pd(target + k, _mm_loadu_pd(target + k) + factor * _mm_loadu_pd(source + k));
        k += 2;
    }
    if ((count & 1) != 0)
        target[k] += factor * source[k];
}

/// Σ (leftₖ · rightₖ)².
inline double sumOfSquaredProducts(const double *left, const double *right, Index count)
{
    __m512d sum = _mm512_setzero_pd();
    for (Index k = 0; k < count; k += 8) {
        const __m512d products = productsAt(left, right, k, count);
        sum = _mm512_fmadd_pd(products, products, sum);
    }
    return sumOfLanes(sum);
}

/// Σ |leftₖ · rightₖ|.
inline double sumOfProductSizes(const double *left, const double *right, Index count)
{
    __m512d sum = _mm512_setzero_pd();
    for (Index k = 0; k < count; k += 8)
        sum += _mm512_abs_pd(productsAt(left, right, k, count));
    return sumOfLanes(sum);
}

[[gnu::always_inline]] inline Eigen::Array4d dotProducts(const Four &left, const double *right, IndexSpan span)
{
    const Index end = span.end - (span.size() & 7);
    const __mmask8 rest = firstLanes(span.end - end);
    __m512d values = _mm512_maskz_loadu_pd(rest, right + end);
    __m512d s0 = _mm512_maskz_loadu_pd(rest, left[0] + end) * values;
    __m512d s1 = _mm512_maskz_loadu_pd(rest, left[1] + end) * values;
    __m512d s2 = _mm512_maskz_loadu_pd(rest, left[2] + end) * values;
    __m512d s3 = _mm512_maskz_loadu_pd(rest, left[3] + end) * values;
    for (Index k = span.first; k < end; k += 8) {
        values = _mm512_loadu_pd(right + k);
        s0 = _mm512_fmadd_pd(_mm512_loadu_pd(left[0] + k), values, s0);
        s1 = _mm512_fmadd_pd(_mm512_loadu_pd(left[1] + k), values, s1);
        s2 = _mm512_fmadd_pd(_mm512_loadu_pd(left[2] + k), values, s2);
        s3 = _mm512_fmadd_pd(_mm512_loadu_pd(left[3] + k), values, s3);
    }
    const __m256d low = _mm256_hadd_pd(foldedInHalf(s0), foldedInHalf(s1));
    const __m256d high = _mm256_hadd_pd(foldedInHalf(s2), foldedInHalf(s3));
    Eigen::Array4d sums;
    _mm256_storeu_pd(sums.data(), _mm256_permute2f128_pd(low, high, 0x21) + _mm256_blend_pd(low, high, 0b1100));
    return sums;
}

#else

inline double dotProduct(const double *left, const double *right, Index count)
{
    return Eigen::Map<const Vector>(left, count).dot(Eigen::Map<const Vector>(right, count));
}

/// target += factor · source.
inline void addMultiple(double *target, double factor, const double *source, Index count)
{
    Eigen::Map<Vector>(target, count) += factor * Eigen::Map<const Vector>(source, count);
}

/// Σ (leftₖ · rightₖ)².
inline double sumOfSquaredProducts(const double *left, const double *right, Index count)
{
    return Vector::Map(left, count).cwiseProduct(Vector::Map(right, count)).squaredNorm();
}

/// Σ |leftₖ · rightₖ|.
inline double sumOfProductSizes(const double *left, const double *right, Index count)
{
    return Vector::Map(left, count).cwiseProduct(Vector::Map(right, count)).cwiseAbs().sum();
}

inline Eigen::Array4d dotProducts(const Four &left, const double *right, IndexSpan span)
{
    const auto dot = [&](const double *values) {
        return dotProduct(values + span.first, right + span.first, span.size());
    };
    return {dot(left[0]), dot(left[1]), dot(left[2]), dot(left[3])};
}

#endif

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

inline double dotProduct(const double *left, const double *right, IndexSpan span)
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
    using Piece = Eigen::Array<double, 16, 1>;
    Piece sums = Piece::Zero();
    Index k = 0;
    for (; k + 16 <= count; k += 16) {
        const Piece moved = Piece::Map(target + k) + factor * Piece::Map(source + k);
        Piece::Map(target + k) = moved;
        sums += moved * Piece::Map(next + k);
    }
    using Half = Eigen::Array<double, 8, 1>;
    Half sum = sums.head<8>() + sums.tail<8>();
    if (k + 8 <= count) {
        const Half moved = Half::Map(target + k) + factor * Half::Map(source + k);
        Half::Map(target + k) = moved;
        sum += moved * Half::Map(next + k);
        k += 8;
    }
    double total = sum.sum();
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
