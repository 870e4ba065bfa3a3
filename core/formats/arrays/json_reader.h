#pragma once

#include "core/formats/arrays/named_arrays.h"
#include "core/formats/reading.h"

namespace qpx {

/// The members of a JSON object, also as Python prints one: bare Infinity, None, single quotes, trailing commas.
NamedArrays readJsonArrays(std::string_view text, const ReadControl &control = {});

} // namespace qpx
