#include "ui/panels/runs/run_text.h"

#include "ui/style/math_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace qpx {

QString runStateText(RunState state)
{
    switch (state) {
    case RunState::Running:
        return QObject::tr("Solving…");
    case RunState::Paused:
        return QObject::tr("Paused");
    case RunState::RecordFull:
        return QObject::tr("Record full");
    case RunState::Cancelled:
        return QObject::tr("Cancelled");
    case RunState::Finished:
        break;
    }
    return {};
}

bool hasVerdict(const Run &run)
{
    return run.state == RunState::Finished || run.recording.result.status == Status::Infeasible;
}

QString verdictText(const Run &run)
{
    return hasVerdict(run) ? statusText(run.recording.result.status) : runStateText(run.state);
}

QString reasonText(const Result &result)
{
    static const QRegularExpression unnamed(R"((?<= )c([0-9]+)(?=[ ,:;.]))");
    const QString text = sentenceText(result.reason);
    QString numbered;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &name : unnamed.globalMatch(text)) {
        if (!std::ranges::binary_search(result.conflict, name.captured(1).toLongLong() - 1))
            continue; // One of the user's own names.
        numbered += text.mid(done, name.capturedStart() - done) + QObject::tr("constraint %1").arg(name.captured(1));
        done = name.capturedEnd();
    }
    return numbered + text.mid(done);
}

} // namespace qpx
