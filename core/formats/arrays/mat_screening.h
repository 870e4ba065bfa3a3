#pragma once

#include "core/formats/read_progress.h"

namespace qpx {

/// matio trusts the sizes that a file states, and fills a truncated array with zeros. So a level 5 MAT-file is first
/// unpacked here within the size limit, and every size in it checked against the bytes that are there. What is returned
/// is a level 5 file of the numeric, sparse and text arrays, with a structure's fields as variables "name.field", and
/// an empty cell array in place of anything else. A level 4 file is checked and returned as it is.
QByteArray screenedMatFile(const QByteArray &bytes, ReadProgress &progress);

/// Level 7.3, which is too intricate to be screened.
bool isHdf5MatFile(const QByteArray &bytes);

[[noreturn]] void refuseDamagedMat();

} // namespace qpx
