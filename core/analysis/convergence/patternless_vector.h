#pragma once

#include "core/problem/linear_algebra.h"

#include <cmath>

namespace qpx {

/// A unit vector with no pattern, so that no symmetry of a problem makes anything orthogonal to it.
inline Vector patternlessVector(Index size)
{
    Vector vector(size);
    for (Index i = 0; i < size; ++i)
        vector[i] = std::sin(static_cast<double>((i + 1) * (i + 2)));
    return vector.normalized();
}

} // namespace qpx
