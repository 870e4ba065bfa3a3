#pragma once

#include "core/formats/arrays/named_arrays.h"
#include "core/formats/reading.h"

namespace qpx {

/// CSV or TSV in which each array has its name in a cell, and its numbers beside or below that.
/// Every number must belong to a name or to a row with a relation; none is passed over.
NamedArrays readSheetArrays(std::string_view text, const ReadControl &control = {});

} // namespace qpx
