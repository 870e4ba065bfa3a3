#pragma once

#include "core/formats/arrays/named_arrays.h"
#include "core/formats/reading.h"

namespace qpx {

/// The variables of a MAT-file of any level, and the fields of its structures.
NamedArrays readMatArrays(const QByteArray &bytes, const ReadControl &control = {});

} // namespace qpx
