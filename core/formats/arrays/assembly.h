#pragma once

#include "core/formats/arrays/conventions.h"

namespace qpx {

/// Builds the problem from arrays whose parts are known. Throws an InputError that names the array at fault.
Reading assemble(const NamedArrays &arrays, const Assignment &assignment);

/// Replaces C by (C + Cᵀ)/2, which gives the same objective. Tells whether that changed more than rounding.
bool symmetrise(Matrix &C);

} // namespace qpx
