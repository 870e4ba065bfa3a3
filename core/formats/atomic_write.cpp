#include "core/formats/atomic_write.h"

#include "core/problem/input_error.h"

#include <QSaveFile>

namespace qpx {

void writeAtomically(const QString &path, const QByteArray &bytes)
{
    QSaveFile file(path);
    // commit() does not notice a failure of its own last flush, so that is checked first.
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush() && file.commit())
        return;
    throw InputError("The file cannot be written: " + file.errorString().toStdString() + ". Nothing was changed.",
                     Place::inFile(path.toStdString()));
}

} // namespace qpx
