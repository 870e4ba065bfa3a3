#include "core/formats/session.h"

#include "core/formats/algebra/algebra.h"

namespace qpx {
namespace {

/// Longer text makes an editor slow, and was written by a program.
constexpr qsizetype longestKeptText = 200'000;

OpenedFile openSavedSession(const QByteArray &bytes, const QString &fileName)
{
    try {
        OpenedFile file{.session = readSession(bytes), .kind = OpenedFile::Kind::Session, .format = {}, .notes = {}};
        if (const std::optional<InputError> &fault = file.session.fault)
            file.notes << QString("The session's text has a fault, so its last valid problem is used. ")
                              + fault->what();
        return file;
    } catch (const InputError &error) {
        throw error.inFile(fileName.toStdString());
    }
}

} // namespace

Session sessionFor(Reading reading)
{
    Session session;
    if (!reading.algebra.isEmpty() && reading.algebra.size() <= longestKeptText) {
        session.text = std::move(reading.algebra);
        session.textNotes = std::move(reading.notes);
    } else if (fitsAlgebra(reading.problem)) {
        session.text = printAlgebra(reading.problem);
    }
    session.problem = std::make_shared<const Problem>(std::move(reading.problem));
    return session;
}

OpenedFile openedFrom(Reading reading)
{
    const auto kind = reading.algebra.isEmpty() ? OpenedFile::Kind::Translated : OpenedFile::Kind::Algebra;
    OpenedFile file{.session = {}, .kind = kind, .format = reading.format, .notes = reading.notes};
    file.session = sessionFor(std::move(reading));
    return file;
}

OpenedFile openBytes(const QByteArray &bytes, const QString &fileName, const ReadControl &control)
{
    if (fileName.endsWith(".qpx", Qt::CaseInsensitive) || looksLikeSession(bytes))
        return openSavedSession(bytes, fileName);
    return openedFrom(readProblem(bytes, fileName, control));
}

OpenedFile openFile(const QString &path, const ReadControl &control)
{
    return openBytes(readFileBytes(path), path, control);
}

} // namespace qpx
