#include "tests/support/paths.h"

#include <QFile>

namespace qpx::test {

QString sourcePath(const QString &relative)
{
    return QPX_SOURCE_DIR "/" + relative;
}

QString dataPath(const QString &relative)
{
    return sourcePath("tests/data/" + relative);
}

QString publicDataPath(const QString &relative)
{
    return QPX_PUBLIC_DATA "/" + relative;
}

QString programPath()
{
    return QPX_BINARY_DIR "/bin/qp-explorer";
}

QByteArray contentOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace qpx::test
