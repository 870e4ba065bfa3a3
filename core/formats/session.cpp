#include "core/formats/session.h"

#include "core/formats/algebra/algebra.h"
#include "core/problem/input_error.h"

namespace qpx {
namespace {

/// Longer text makes an editor slow, and was written by a program.
constexpr qsizetype longestKeptText = 200'000;

QStringList notesOnSavedText(const Session &session)
{
    try {
        if (session.text)
            parseAlgebra(*session.text);
        return {};
    } catch (const InputError &fault) {
        return {QString("The session's text has a fault, so its last valid problem is used. ") + fault.what()};
    }
}

} // namespace

Session sessionFor(Reading reading)
{
    Session session;
    if (!reading.algebra.isEmpty() && reading.algebra.size() <= longestKeptText)
        session.text = std::move(reading.algebra);
    else if (fitsAlgebra(reading.problem))
        session.text = printAlgebra(reading.problem);
    session.problem = std::make_shared<const Problem>(std::move(reading.problem));
    return session;
}

OpenedFile openedFrom(Reading reading)
{
    OpenedFile file{.session = {}, .isSession = false, .format = reading.format, .notes = reading.notes};
    file.session = sessionFor(std::move(reading));
    return file;
}

OpenedFile openFile(const QString &path, const ReadControl &control)
{
    const QByteArray bytes = readFileBytes(path);
    if (path.endsWith(".qpx", Qt::CaseInsensitive) || looksLikeSession(bytes)) {
        try {
            Session session = readSession(bytes);
            QStringList notes = notesOnSavedText(session);
            return {.session = std::move(session), .isSession = true, .format = "Session", .notes = std::move(notes)};
        } catch (const InputError &error) {
            throw error.inFile(path.toStdString());
        }
    }
    return openedFrom(readProblem(bytes, path, control));
}

} // namespace qpx
