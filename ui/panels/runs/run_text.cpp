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
    return hasVerdict(run) ? statusText(*run.recording.model->problem, run.recording.result.status)
                           : runStateText(run.state);
}

QString reasonText(const Model &model, const Result &result)
{
    static const QRegularExpression unnamed(R"((?<= )c([0-9]+)(?=[ ,:;.]))");
    const QString text = sentenceText(result.reason);
    // Bounds go by their formulas, and "constraint 1, x ≤ 1" would read as one thing.
    const bool byFormula =
        std::ranges::any_of(result.conflict, [&](Index i) { return model.constraints[i].isBound(); });
    QString numbered;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &name : unnamed.globalMatch(text)) {
        const Index i = name.captured(1).toLongLong() - 1;
        if (!std::ranges::binary_search(result.conflict, i) || isNamed(model, i))
            continue; // One of the user's own names.
        numbered += text.mid(done, name.capturedStart() - done)
                    + (byFormula ? formulaText(model, i) : QObject::tr("constraint %1").arg(i + 1));
        done = name.capturedEnd();
    }
    return numbered + text.mid(done);
}

} // namespace qpx
