#pragma once

#include "core/formats/read_progress.h"

namespace qpx {

/// matio trusts the sizes that a file states, and fills a truncated array with zeros. So a level 5 MAT-file is first
/// unpacked here within the size limit, and every size in it checked against the bytes that are there. What is returned
/// is a level 5 file of the numeric, sparse and text arrays, with a structure's fields as variables "name.field", and
/// an empty cell array in place of anything else. A level 4 file is checked and returned as it is; level 7.3 is
/// HDF5, which checks itself.
QByteArray screenedMatFile(const QByteArray &bytes, ReadProgress &progress);

} // namespace qpx
