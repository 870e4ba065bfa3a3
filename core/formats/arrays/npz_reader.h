#pragma once

#include "core/formats/arrays/named_arrays.h"
#include "core/formats/reading.h"

namespace qpx {

/// The arrays that numpy.savez or savez_compressed wrote. A workbook, which is a zip archive too, is refused as such.
NamedArrays readNpzArrays(const QByteArray &bytes, const ReadControl &control = {});

} // namespace qpx
