#include "app/solve/report.h"

#include "app/solve/terminal_text.h"
#include "core/analysis/steps/rounding.h"
#include "core/formats/algebra/phrases.h"
#include "core/problem/count_text.h"
#include "core/problem/number_text.h"

namespace qpx {
namespace {

constexpr int reportDigits = 10;
/// Past this many, a table of constraints leaves out those that play no part.
constexpr Index mostReportedConstraints = 40;
/// A row with more terms than this is too long to stand beside its name.
constexpr Index mostReportedTerms = 5;
/// After tables of more lines than this, the verdict has left the screen and is said again.
constexpr qsizetype longTableLines = 30;

QString reportNumber(double value, int digits = reportDigits)
{
    return QString::fromStdString(roundedText(value, digits));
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
    case ConstraintState::Loose:
        return "loose";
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

QString statusWords(const Report &report)
{
    switch (report.result.status) {
    case Status::Optimal:
        return "Optimal";
    case Status::Approximate:
        return "Approximate";
    case Status::Limit:
        return "Stopped at a limit";
    case Status::Infeasible:
        return "Infeasible";
    case Status::NotPositiveDefinite:
        return QString("Not ") + report.problem->definiteness();
    case Status::Failed:
        break;
    }
    return "Failed";
}

QString verdictSection(const Report &report)
{
    return QString("%1 (IERR = %2)\n").arg(statusWords(report)).arg(ierr(report.result.status))
           + wrappedParagraph(printable(report.result.reason));
}

/// Whether the run stopped short of an optimum that is known.
bool fellShort(const Result &result)
{
    return result.status != Status::Optimal && result.optimum.size() > 0;
}

QString measureSection(const Report &report)
{
    const Result &result = report.result;
    const Counters &counters = result.counters;
    QList<QStringList> rows;
    if (result.x.size() > 0 && result.status != Status::Infeasible) {
        const char *optimum = report.problem->sense == Sense::Minimize ? "Minimum" : "Maximum";
        rows.append({result.status == Status::Optimal ? optimum : "Objective at x", reportNumber(result.objective)});
        if (fellShort(result))
            rows.append({optimum, reportNumber(report.problem->objective(result.optimum))});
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
    return alignedColumns(rows, "ll");
}

QString variableSection(const Report &report)
{
    const Result &result = report.result;
    QList<QStringList> rows{{"Variable", "Value"}};
    if (fellShort(result))
        rows.back().append({"Optimum", "Error"});
    const Vector x = xWithoutResidue(*report.problem, result.x);
    const Vector optimum = fellShort(result) ? xWithoutResidue(*report.problem, result.optimum) : Vector();
    for (Index j = 0; j < x.size(); ++j) {
        rows.append({printable(report.problem->variableNames[j]), reportNumber(x[j])});
        if (fellShort(result))
            rows.back().append({reportNumber(optimum[j]), reportNumber(x[j] - optimum[j], 2)});
    }
    return alignedColumns(rows, "lrrr");
}

/// The names of some constraints, each followed by its row where it has no name of its own and the row is short.
QStringList constraintLabels(const Report &report, const std::vector<Index> &indices)
{
    const Problem &problem = *report.problem;
    const std::vector<Constraint> constraints = constraintsOf(problem);
    const algebra::Phrases phrases(problem);
    QStringList labels;
    for (const Index i : indices) {
        labels.append(printable(constraintName(problem, constraints[i], i)));
        const Index row = constraints[i].origin.index;
        if (!constraints[i].isBound() && problem.rowNames[row].empty()
            && (problem.A.row(row).array() != 0).count() <= mostReportedTerms)
            labels.back() += ": " + printable(phrases.rowBody(row).toStdString());
    }
    return labels;
}

QString constraintSection(const Report &report)
{
    const Result &result = report.result;
    std::vector<Index> shown;
    for (Index i = 0; i < result.u.size(); ++i) {
        if (result.u.size() <= mostReportedConstraints || result.states[i] != ConstraintState::Inactive
            || result.u[i] != 0)
            shown.push_back(i);
    }
    const QStringList labels = constraintLabels(report, shown);
    QList<QStringList> rows{{"Constraint", "Multiplier", "Slack", "State"}};
    for (const Index i : shown) {
        rows.append({labels[rows.size() - 1], reportNumber(result.u[i]), reportNumber(result.slack[i], 4),
                     stateWord(result.states[i])});
    }
    QString table = shown.empty() ? QString() : alignedColumns(rows, "lrrl");
    if (const Index omitted = result.u.size() - std::ssize(shown); omitted > 0)
        table += printable("Not shown: " + counted(omitted, "inactive constraint") + ". --json lists all.") + '\n';
    return table;
}

QString conflictSection(const Report &report)
{
    return "Constraints in conflict\n  " + constraintLabels(report, report.result.conflict).join("\n  ") + '\n';
}

/// What to try next, where the verdict leaves that open.
QString nextStep(const Report &report)
{
    const Result &result = report.result;
    if (!result.flatness)
        return fellShort(result) && !report.diagnosis ? "--diagnose tells why the run ended short, and what helps."
                                                      : "";
    const bool minimum = report.problem->sense == Sense::Minimize;
    if (!result.flatness->indefinite)
        return QString("The methods need curvature in every direction. To solve a problem close to this one, %1 %2 "
                       "times the square of each variable.")
            .arg(minimum ? "add" : "subtract", reportNumber(result.flatness->shift));
    const bool allSquaresOppose = (report.problem->senseSign() * report.problem->C.diagonal().array() < 0).all();
    return allSquaresOppose ? QString("Did you mean to %1?").arg(minimum ? "maximize" : "minimize") : "";
}

/// The options that turn this run into a remedy's.
QString optionWords(const Options &from, const Options &to)
{
    QStringList words;
    const auto addNumber = [&words](const char *option, double before, double after) {
        if (before != after)
            words << option << reportNumber(after);
    };
    if (to.method != from.method)
        words << "--method" << printable(methodName(to.method));
    if (to.order != from.order && to.method == MethodKind::Hildreth)
        words << "--order" << printable(orderName(to.order));
    addNumber("--omega", from.omega, to.method == MethodKind::Hildreth ? to.omega : from.omega);
    if (to.method != MethodKind::ActiveSet) {
        addNumber("--xe", from.xe, to.xe);
        addNumber("--fe", from.fe, to.fe);
        addNumber("--fstep", from.fstep, to.method == MethodKind::Mnp1r ? to.fstep : from.fstep);
        addNumber("--maxk", static_cast<double>(from.maxk), static_cast<double>(to.maxk));
    }
    addNumber("--max-sweeps", static_cast<double>(from.maxSweeps), static_cast<double>(to.maxSweeps));
    return words.join(' ');
}

QString diagnosisSection(const Diagnosis &diagnosis, const Options &options)
{
    QString text = "Diagnosis\n" + wrappedParagraph(printable(diagnosis.summary), "  ");
    for (const Finding &finding : diagnosis.findings) {
        text += "\n  " + printable(finding.title) + '\n' + wrappedParagraph(printable(finding.text), "    ");
        for (const Remedy &remedy : finding.remedies) {
            text += wrappedParagraph(printable(remedy.action + ". " + remedy.outcome), "    Tried: ");
            if (const QString words = optionWords(options, remedy.plan.options);
                !words.isEmpty() && remedy.plan.dropped.empty())
                text += "           Add " + words + '\n';
        }
    }
    return text;
}

} // namespace

QByteArray reportText(const Report &report)
{
    const Result &result = report.result;
    QStringList sections{verdictSection(report), measureSection(report)};
    if (result.status == Status::Infeasible) {
        sections.append(conflictSection(report));
    } else if (result.x.size() > 0) {
        sections.append(variableSection(report));
        if (result.u.size() > 0)
            sections.append(constraintSection(report));
    }
    if (sections.mid(2).join('\n').count('\n') > longTableLines)
        sections.append(verdictSection(report));
    if (const QString advice = nextStep(report); !advice.isEmpty())
        sections.append(wrappedParagraph(advice));
    if (report.diagnosis)
        sections.append(diagnosisSection(*report.diagnosis, report.options));
    return sections.join('\n').toUtf8();
}

} // namespace qpx
