#pragma once

#include "core/problem/linear_algebra.h"

#if defined(__AVX2__) && defined(__FMA__)
#include <immintrin.h>
#endif

// One vector register of doubles, and the few operations on it that differ between instruction sets.
// loadFirst() reads `count` entries, from 0 to laneCount, and touches no memory past them; the other lanes are 0.
namespace qpx {

#ifdef __AVX512F__

inline constexpr Index laneCount = 8;
using Lanes = __m512d;

inline Lanes loadFirst(const double *values, Index count)
{
    return _mm512_maskz_loadu_pd(static_cast<__mmask8>((1U << count) - 1), values);
}

inline Lanes everyLane(double value)
{
    return _mm512_set1_pd(value);
}

inline Lanes multiplyAdd(Lanes left, Lanes right, Lanes sum)
{
    return _mm512_fmadd_pd(left, right, sum);
}

inline Lanes laneSizes(Lanes values)
{
    return _mm512_abs_pd(values);
}

inline __m256d foldedToFour(Lanes sum)
{
    constexpr __mmask8 all = 0xf;
    return _mm512_maskz_extractf64x4_pd(all, sum, 0) + _mm512_maskz_extractf64x4_pd(all, sum, 1);
}

#elif defined(__AVX2__) && defined(__FMA__)

inline constexpr Index laneCount = 4;
using Lanes = __m256d;

inline Lanes loadFirst(const double *values, Index count)
{
    return _mm256_maskload_pd(values, _mm256_cmpgt_epi64(_mm256_set1_epi64x(count), _mm256_setr_epi64x(0, 1, 2, 3)));
}

inline Lanes everyLane(double value)
{
    return _mm256_set1_pd(value);
}

inline Lanes multiplyAdd(Lanes left, Lanes right, Lanes sum)
{
    return _mm256_fmadd_pd(left, right, sum);
}

inline Lanes laneSizes(Lanes values)
{
    return _mm256_andnot_pd(everyLane(-0.0), values);
}

inline __m256d foldedToFour(Lanes sum)
{
    return sum;
}

#else

inline constexpr Index laneCount = 2;
using Lanes [[gnu::vector_size(16)]] = double;

inline Lanes loadFirst(const double *values, Index count)
{
    return Lanes{count > 0 ? values[0] : 0, count > 1 ? values[1] : 0};
}

inline Lanes everyLane(double value)
{
    return Lanes{value, value};
}

inline Lanes multiplyAdd(Lanes left, Lanes right, Lanes sum)
{
    return left * right + sum;
}

inline Lanes laneSizes(Lanes values)
{
    return Lanes{std::abs(values[0]), std::abs(values[1])};
}

#endif

#if defined(__AVX2__) && defined(__FMA__)

inline double sumOfLanes(Lanes sum)
{
    const __m256d four = foldedToFour(sum);
    const __m128d two = _mm256_castpd256_pd128(four) + _mm256_extractf128_pd(four, 1);
    return two[0] + two[1];
}

inline Eigen::Array4d sumsOfLanes(Lanes first, Lanes second, Lanes third, Lanes fourth)
{
    const __m256d low = _mm256_hadd_pd(foldedToFour(first), foldedToFour(second));
    const __m256d high = _mm256_hadd_pd(foldedToFour(third), foldedToFour(fourth));
    Eigen::Array4d sums;
    _mm256_storeu_pd(sums.data(), _mm256_permute2f128_pd(low, high, 0x21) + _mm256_blend_pd(low, high, 0b1100));
    return sums;
}

#else

inline double sumOfLanes(Lanes sum)
{
    return sum[0] + sum[1];
}

inline Eigen::Array4d sumsOfLanes(Lanes first, Lanes second, Lanes third, Lanes fourth)
{
    return {sumOfLanes(first), sumOfLanes(second), sumOfLanes(third), sumOfLanes(fourth)};
}

#endif

/// Unlike the intrinsics' own types and memcpy, it aliases doubles alone, so a store makes the compiler forget little.
using StoredLanes [[gnu::vector_size(sizeof(Lanes)), gnu::aligned(alignof(double))]] = double;

inline Lanes loadLanes(const double *values)
{
    return *reinterpret_cast<const StoredLanes *>(values);
}

inline void storeLanes(double *values, Lanes lanes)
{
    *reinterpret_cast<StoredLanes *>(values) = lanes;
}

} // namespace qpx
