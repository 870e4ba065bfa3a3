#pragma once

#include "core/formats/reading.h"
#include "core/problem/input_error.h"
#include "core/solver/result.h"
#include "core/trace/plan.h"

#include <QJsonObject>

#include <memory>

namespace qpx {

/// One page of a lesson. Its words are plain text, with a blank line between paragraphs.
struct Page {
    QString title, text;
    QString question, answer;
    // What turning to the page shows. Whatever is absent stays as it is.
    std::optional<int> run;
    std::optional<std::int64_t> step;
    std::optional<std::vector<Index>> selection;
    QString view;

    friend bool operator==(const Page &, const Page &) = default;
};

/// What the user wrote about a problem.
struct Notes {
    QString title, summary;
    std::vector<Page> pages;

    friend bool operator==(const Notes &, const Notes &) = default;
};

struct SavedRun {
    Plan plan;
    /// How far the run had come: status, reason, x, u, objective and counters. Absent if it had not begun.
    std::optional<Result> result;
    bool finished = true; ///< Else it opens paused after the result's steps.
};

/// All that a .qpx file holds. The steps themselves are found again by following each plan.
struct Session {
    std::optional<QString> text;            ///< As the user wrote it, even if invalid. Absent for a large problem.
    std::optional<InputError> fault;        ///< Of the text. Without one, the text states the problem.
    QStringList textNotes;                  ///< What reading the text had to assume.
    std::shared_ptr<const Problem> problem; ///< The last valid one.
    std::vector<SavedRun> runs{1};          ///< Never empty.
    int currentRun = 0;
    std::optional<std::int64_t> cursor; ///< Absent: the end of the run.
    std::vector<Index> selection;
    bool fractions = true;
    QJsonObject views; ///< Each view's own state, under its key.
    Notes notes;
};

inline constexpr int sessionVersion = 1;
/// Each run has a record of its own, and a line of its own in every plot.
inline constexpr int maxRuns = 32;

/// A new session on a problem that has been read.
Session sessionFor(Reading reading);

bool looksLikeSession(const QByteArray &bytes);
/// Throws InputError if the file would be too large to open again.
QByteArray writeSession(const Session &session);
/// Throws InputError, also for a file from a newer version.
Session readSession(const QByteArray &bytes);

/// Any file that the program opens.
struct OpenedFile {
    enum class Kind {
        Session,
        Algebra,
        Translated ///< A problem in any other format, which has conventions that the user should hear of.
    };

    Session session;
    Kind kind = Kind::Translated;
    QString format; ///< As in Reading; empty for a session.
    QStringList notes;
};

OpenedFile openedFrom(Reading reading);
/// Both throw an InputError that names the file. Pasted text has an empty `fileName`.
OpenedFile openBytes(const QByteArray &bytes, const QString &fileName, const ReadControl &control = {});
OpenedFile openFile(const QString &path, const ReadControl &control = {});

} // namespace qpx
