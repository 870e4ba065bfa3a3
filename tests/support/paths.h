#pragma once

#include <QString>

namespace qpx::test {

QString sourcePath(const QString &relative);
/// A file below tests/data.
QString dataPath(const QString &relative);
/// A file among other people's problems. Only tests named public_* may use it.
QString publicDataPath(const QString &relative);
QString programPath();

/// The whole of a file; empty if it cannot be read.
QByteArray contentOf(const QString &path);

} // namespace qpx::test
