#pragma once

#include <QString>

namespace qpx {

/// Replaces a file in one move. On any failure the old file stays whole, and an InputError says why.
void writeAtomically(const QString &path, const QByteArray &bytes);

} // namespace qpx
