#pragma once

#include "core/solver/factor/span.h"

namespace qpx {

inline double dotProduct(const double *left, const double *right, Index count)
{
    return Eigen::Map<const Vector>(left, count).dot(Eigen::Map<const Vector>(right, count));
}

/// target += factor · source.
inline void addMultiple(double *target, double factor, const double *source, Index count)
{
    Eigen::Map<Vector>(target, count) += factor * Eigen::Map<const Vector>(source, count);
}

inline double dotProduct(const double *left, const double *right, Span span)
{
    return dotProduct(left + span.first, right + span.first, span.size());
}

inline void addMultiple(double *target, double factor, const double *source, Span span)
{
    addMultiple(target + span.first, factor, source + span.first, span.size());
}

} // namespace qpx
