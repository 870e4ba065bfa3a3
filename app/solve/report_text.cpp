#include "app/solve/report.h"

#include "core/problem/count_text.h"
#include "core/problem/number_text.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>

namespace qpx {
namespace {

constexpr qsizetype reportWidth = 100;
constexpr int reportDigits = 10;
/// Past this many, a table of constraints leaves out those that play no part.
constexpr Index mostReportedConstraints = 40;

/// A name from a file must not move the terminal's cursor or change its colours.
QString printable(std::string_view text)
{
    static const QRegularExpression control("\\p{Cc}");
    return QString::fromUtf8(text).replace(control, "?");
}

QString reportNumber(double value, int digits = reportDigits)
{
    return QString::fromStdString(roundedText(value, digits));
}

QString wrappedParagraph(const QString &text, const QString &firstIndent = {})
{
    QString paragraph;
    QString line = firstIndent;
    for (const QString &word : text.split(' ')) {
        if (line.size() > firstIndent.size() && line.size() + 1 + word.size() > reportWidth) {
            paragraph += line + '\n';
            line = QString(firstIndent.size(), ' ');
        }
        line += line.size() > firstIndent.size() ? ' ' + word : word;
    }
    return paragraph + line + '\n';
}

/// `alignment` has an l or an r for each column.
QString alignedColumns(const QList<QStringList> &rows, std::string_view alignment)
{
    std::vector<qsizetype> widths(alignment.size());
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    QString text;
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            const bool last = column + 1 == row.size();
            text += alignment[column] == 'r' ? row[column].rightJustified(widths[column])
                                             : row[column].leftJustified(last ? 0 : widths[column]);
            text += last ? "\n" : "   ";
        }
    }
    return text;
}

QString stateWord(ConstraintState state)
{
    switch (state) {
    case ConstraintState::Inactive:
        return "inactive";
    case ConstraintState::Active:
        return "active";
    case ConstraintState::WeaklyActive:
        return "weakly active";
    case ConstraintState::Violated:
        return "violated";
    case ConstraintState::Off:
        return "switched off";
    }
    return {};
}

QString methodLine(const Options &options)
{
    QString line = printable(methodName(options.method));
    if (options.method == MethodKind::Hildreth)
        line += QString(", %1 order, ω = %2").arg(printable(orderName(options.order)), reportNumber(options.omega));
    if (options.method == MethodKind::Mnp1r)
        line += QString(", FSTEP = %1, IPAR = %2").arg(reportNumber(options.fstep)).arg(options.ipar);
    if (options.method != MethodKind::ActiveSet)
        line += QString(", XE = %1, FE = %2").arg(reportNumber(options.xe), reportNumber(options.fe));
    return line;
}

QString verdictSection(const Report &report)
{
    const Result &result = report.result;
    const Counters &counters = result.counters;
    const QString status = printable(capitalised(std::string(statusName(result.status)))).replace('_', ' ');
    QList<QStringList> rows;
    if (result.x.size() > 0 && result.status != Status::Infeasible) {
        const bool isMinimum = report.problem->sense == Sense::Minimize;
        const char *label = result.status != Status::Optimal ? "Objective" : isMinimum ? "Minimum" : "Maximum";
        rows.append({label, reportNumber(result.objective)});
        if (result.distance && result.status != Status::Optimal)
            rows.append({"Distance to x*", reportNumber(*result.distance, 3)});
        const Residuals &residuals = result.residuals;
        rows.append(
            {"Residuals", QString("feasibility %1, stationarity %2, sign %3, complementarity %4")
                              .arg(reportNumber(residuals.feasibility, 2), reportNumber(residuals.stationarity, 2),
                                   reportNumber(residuals.sign, 2), reportNumber(residuals.complementarity, 2))});
    }
    rows.append({"Method", methodLine(report.options)});
    rows.append({"Effort", printable(counted(counters.sweeps, "sweep") + ", " + counted(counters.steps, "step") + ", "
                                     + counted(counters.evaluations, "evaluation") + ", "
                                     + roundedText(result.seconds, 2) + " s")});
    return QString("%1 (IERR = %2)\n").arg(status).arg(ierr(result.status)) + wrappedParagraph(printable(result.reason))
           + '\n' + alignedColumns(rows, "ll");
}

QString variableSection(const Report &report)
{
    QList<QStringList> rows{{"Variable", "Value"}};
    for (Index j = 0; j < report.result.x.size(); ++j)
        rows.append({printable(report.problem->variableNames[j]), reportNumber(report.result.x[j])});
    return alignedColumns(rows, "lr");
}

QString constraintSection(const Report &report)
{
    const Result &result = report.result;
    const std::vector<std::string> names = report.constraintNames();
    QList<QStringList> rows{{"Constraint", "Multiplier", "Slack", "State"}};
    std::int64_t omitted = 0;
    for (Index i = 0; i < result.u.size(); ++i) {
        if (result.u.size() > mostReportedConstraints && result.states[i] == ConstraintState::Inactive
            && result.u[i] == 0)
            ++omitted;
        else
            rows.append({printable(names[i]), reportNumber(result.u[i]), reportNumber(result.slack[i], 4),
                         stateWord(result.states[i])});
    }
    QString table = rows.size() > 1 ? alignedColumns(rows, "lrrl") : QString();
    if (omitted == 0)
        return table;
    return table + printable("Not shown: " + counted(omitted, "inactive constraint") + ". --json lists all.") + '\n';
}

QString conflictSection(const Report &report)
{
    const std::vector<std::string> names = report.constraintNames();
    QString text = "Constraints in conflict\n";
    for (const Index i : report.result.conflict)
        text += "  " + printable(names[i]) + '\n';
    return text;
}

QString diagnosisSection(const Diagnosis &diagnosis)
{
    QString text = "Diagnosis\n" + wrappedParagraph(printable(diagnosis.summary), "  ");
    for (const Finding &finding : diagnosis.findings) {
        text += "\n  " + printable(finding.title) + '\n' + wrappedParagraph(printable(finding.text), "    ");
        for (const Remedy &remedy : finding.remedies)
            text += wrappedParagraph(printable(remedy.action + ". " + remedy.outcome), "    Tried: ");
    }
    return text;
}

} // namespace

QByteArray reportText(const Report &report)
{
    const Result &result = report.result;
    QStringList sections{verdictSection(report)};
    if (result.status == Status::Infeasible) {
        sections.append(conflictSection(report));
    } else if (result.x.size() > 0) {
        sections.append(variableSection(report));
        if (result.u.size() > 0)
            sections.append(constraintSection(report));
    }
    if (report.diagnosis)
        sections.append(diagnosisSection(*report.diagnosis));
    return sections.join('\n').toUtf8();
}

} // namespace qpx
