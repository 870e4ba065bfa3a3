#pragma once

#include "core/formats/arrays/named_arrays.h"

namespace qpx {

/// One array as numpy.save writes it. What cannot be used becomes its fault; a pickled None is empty, and nothing is
/// ever unpickled.
NamedArray readNpyArray(std::string_view bytes, const std::string &name, ArrayBudget &budget);

} // namespace qpx
