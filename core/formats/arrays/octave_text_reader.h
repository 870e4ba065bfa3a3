#pragma once

#include "core/formats/arrays/named_arrays.h"
#include "core/formats/reading.h"

namespace qpx {

/// What Octave's `save` writes by default, even into a file called .mat: text with "# name:" and "# type:" lines.
NamedArrays readOctaveTextArrays(std::string_view text, const ReadControl &control = {});

} // namespace qpx
