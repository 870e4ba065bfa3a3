#include "core/formats/algebra/algebra.h"
#include "core/formats/session.h"
#include "core/formats/session/saved_problem.h"
#include "core/formats/session/saved_run.h"
#include "core/formats/text/decoding.h"
#include "core/problem/input_error.h"
#include "core/problem/limits.h"

#include <QJsonDocument>

namespace qpx {
namespace {

constexpr const char *sessionFormatName = "qp-explorer session";

QJsonArray savedIndices(const std::vector<Index> &indices)
{
    QJsonArray list;
    for (const Index index : indices)
        list.append(qint64{index});
    return list;
}

std::vector<Index> restoredIndices(const JsonField &field)
{
    std::vector<Index> indices;
    for (const JsonField &item : field.items())
        indices.push_back(item.whole());
    return indices;
}

void saveUnlessEmpty(QJsonObject &object, const char *key, const QString &text)
{
    if (!text.isEmpty())
        object[key] = text;
}

QJsonObject savedNotes(const Notes &notes)
{
    QJsonArray pages;
    for (const Page &page : notes.pages) {
        QJsonObject item;
        saveUnlessEmpty(item, "title", page.title);
        saveUnlessEmpty(item, "text", page.text);
        saveUnlessEmpty(item, "question", page.question);
        saveUnlessEmpty(item, "answer", page.answer);
        saveUnlessEmpty(item, "view", page.view);
        if (page.run)
            item["run"] = *page.run;
        if (page.step)
            item["step"] = qint64{*page.step};
        if (page.selection)
            item["selection"] = savedIndices(*page.selection);
        pages.append(item);
    }
    QJsonObject object{{"pages", pages}};
    saveUnlessEmpty(object, "title", notes.title);
    saveUnlessEmpty(object, "summary", notes.summary);
    return object;
}

Notes restoredNotes(const JsonField &field)
{
    Notes notes{.title = field["title"].text(), .summary = field["summary"].text(), .pages = {}};
    for (const JsonField &item : field["pages"].items()) {
        Page &page = notes.pages.emplace_back();
        page.title = item["title"].text();
        page.text = item["text"].text();
        page.question = item["question"].text();
        page.answer = item["answer"].text();
        page.view = item["view"].text();
        if (item["run"].present())
            page.run = static_cast<int>(item["run"].whole(0, std::numeric_limits<int>::max()));
        if (item["step"].present())
            page.step = item["step"].whole();
        if (item["selection"].present())
            page.selection = restoredIndices(item["selection"]);
    }
    return notes;
}

/// Reads the text back, since a save that trusted it wrongly would lose the problem.
bool textHoldsProblem(const Session &session)
{
    try {
        return session.text && parseAlgebra(*session.text).problem == *session.problem;
    } catch (const InputError &) {
        return false;
    }
}

/// Valid text decides, so that editing it by hand works. The arrays stand in for text that is absent or invalid.
Session restoredTextAndProblem(const JsonField &root)
{
    Session session;
    if (root["text"].present()) {
        session.text = root["text"].text();
        try {
            Reading reading = parseAlgebra(*session.text);
            session.textNotes = std::move(reading.notes);
            session.problem = std::make_shared<const Problem>(std::move(reading.problem));
            return session;
        } catch (const InputError &fault) {
            if (!root["problem"].present())
                root["text"].refuse(QString::fromUtf8(fault.what()));
            session.fault = fault;
        }
    }
    if (!root["problem"].present())
        throw InputError(R"(The session has neither "text" nor "problem".)");
    session.problem = std::make_shared<const Problem>(restoredProblem(root["problem"]));
    return session;
}

/// An editor may have saved the file as UTF-16. A code page is never guessed: such bytes are damage.
QByteArray sessionInUtf8(const QByteArray &bytes)
{
    const bool isWide = bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF");
    return isWide ? decodeText(bytes).utf8 : bytes;
}

JsonField parseSessionJson(const QByteArray &bytes)
{
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    const bool isObject = bytes.isEmpty() || bytes.trimmed().startsWith('{') || looksLikeSession(bytes);
    if (error.error != QJsonParseError::NoError && isObject) {
        const auto line = static_cast<int>(bytes.left(error.offset).count('\n')) + 1;
        const bool cutShort = !bytes.trimmed().endsWith("\n}") && error.offset >= bytes.trimmed().lastIndexOf('\n');
        throw InputError((cutShort ? "The session is cut short (" : "The session is damaged (")
                             + error.errorString().toStdString() + ").",
                         Place::inText(line));
    }
    JsonField root(document.object());
    if (root["format"].value() != QLatin1String(sessionFormatName))
        throw InputError(std::string(R"(This is no saved session: it lacks "format": ")") + sessionFormatName + "\".");
    if (const std::int64_t version = root["version"].whole(1); version > sessionVersion) {
        throw InputError("This session has format version " + std::to_string(version)
                         + ", from a newer QP Explorer. This one reads up to version " + std::to_string(sessionVersion)
                         + ". Update the program to open it.");
    }
    return root;
}

} // namespace

bool looksLikeSession(const QByteArray &bytes)
{
    const qsizetype key = bytes.indexOf("\"format\"");
    constexpr qsizetype reach = 64; // Of the value, from its key.
    return key >= 0 && bytes.mid(key, reach).contains(sessionFormatName);
}

QByteArray writeSession(const Session &session)
{
    QJsonArray runs;
    for (const SavedRun &run : session.runs)
        runs.append(savedRun(run));
    QJsonObject root{{"format", sessionFormatName},
                     {"version", sessionVersion},
                     {"runs", runs},
                     {"currentRun", session.currentRun},
                     {"selection", savedIndices(session.selection)},
                     {"fractions", session.fractions},
                     {"views", session.views},
                     {"notes", savedNotes(session.notes)}};
    if (session.text)
        root["text"] = QJsonArray::fromStringList(session.text->split('\n'));
    if (!textHoldsProblem(session))
        root["problem"] = savedProblem(*session.problem);
    if (session.cursor)
        root["cursor"] = qint64{*session.cursor};
    QByteArray bytes = readableJson(root, {"format", "version", "title", "summary", "text", "problem", "question",
                                           "method", "options", "status", "reason", "runs", "notes"});
    if (bytes.size() > maxFileBytes) {
        throw InputError("The session would take " + std::to_string(bytes.size() >> 20) + " MB, and files above "
                         + std::to_string(maxFileBytes >> 20) + " MB cannot be opened. Nothing was written.");
    }
    return bytes;
}

Session readSession(const QByteArray &bytes)
{
    const JsonField root = parseSessionJson(sessionInUtf8(bytes));
    Session session = restoredTextAndProblem(root);
    if (const std::vector<JsonField> runs = root["runs"].items(); !runs.empty()) {
        if (std::ssize(runs) > maxRuns)
            root["runs"].refuse(QString("A session holds at most %1 runs.").arg(maxRuns));
        session.runs.clear();
        for (const JsonField &run : runs)
            session.runs.push_back(restoredRun(run, *session.problem));
    }
    if (root["currentRun"].present())
        session.currentRun = static_cast<int>(root["currentRun"].whole(0, std::ssize(session.runs) - 1));
    if (root["cursor"].present())
        session.cursor = root["cursor"].whole();
    session.selection = restoredIndices(root["selection"]);
    session.fractions = !root["fractions"].present() || root["fractions"].flag();
    session.views = root["views"].value().toObject();
    session.notes = restoredNotes(root["notes"]);
    return session;
}

} // namespace qpx
