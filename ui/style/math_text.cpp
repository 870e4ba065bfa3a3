#include "ui/style/math_text.h"

#include "core/problem/number_text.h"

#include <QLocale>
#include <QObject>
#include <QRegularExpression>

namespace qpx {
namespace {

QString inScript(const QString &digits, QStringView script)
{
    QString text;
    for (const QChar digit : digits)
        text += script[digit == '-' ? 10 : digit.digitValue()];
    return text;
}

constexpr QStringView subscriptDigits = u"₀₁₂₃₄₅₆₇₈₉₋";

/// The name that the user gave, or else nothing.
QString givenName(const Model &model, Index index)
{
    if (!isNamed(model, index))
        return {};
    return QString::fromStdString(constraintName(*model.problem, model.constraints[index], index));
}

} // namespace

QString subscriptText(std::int64_t number)
{
    return inScript(QString::number(number), subscriptDigits);
}

QString superscriptText(std::int64_t number)
{
    return inScript(QString::number(number), u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻");
}

QString numberText(double value, int digits)
{
    if (std::isnan(value))
        return "—";
    const QString sign = value < 0 ? "−" : "";
    if (std::isinf(value))
        return sign + "∞";
    const QStringList parts = QString::fromStdString(roundedText(std::abs(value), digits)).split('e');
    if (parts.size() == 1)
        return sign + parts[0];
    return sign + (parts[0] == "1" ? "" : parts[0] + "×") + "10" + superscriptText(parts[1].toInt());
}

int digitsTellingApart(double first, double second)
{
    constexpr int mostDigits = 17;
    int digits = 4;
    while (first != second && digits < mostDigits && numberText(first, digits) == numberText(second, digits))
        ++digits;
    return digits;
}

QString countText(std::int64_t count)
{
    static const QLocale english(QLocale::English);
    return english.toString(static_cast<qlonglong>(count));
}

QString vectorText(const Vector &vector, int digits, Index most)
{
    QStringList entries;
    for (Index i = 0; i < std::min(vector.size(), most); ++i)
        entries << numberText(vector(i), digits);
    if (vector.size() > most)
        entries << "…";
    return "(" + entries.join(", ") + ")";
}

QString sentenceText(const std::string &sentence)
{
    static const QRegularExpression part(R"((?<![\w.])(?:([0-9.]+)e([-+]?[0-9]+)|([xu])([0-9]+))(?!\w))");
    QString text = QString::fromStdString(sentence).replace(" <= ", " ≤ ").replace(" >= ", " ≥ ").replace(" -", " −");
    for (QRegularExpressionMatch match; (match = part.match(text)).hasMatch();) {
        const QString factor = match.captured(1) == "1" ? "" : match.captured(1) + "×";
        text.replace(match.capturedStart(), match.capturedLength(),
                     match.hasCaptured(1) ? factor + "10" + superscriptText(match.captured(2).toInt())
                                          : match.captured(3) + inScript(match.captured(4), subscriptDigits));
    }
    return text;
}

QString variableText(const Problem &problem, Index variable)
{
    static const QRegularExpression numbered(R"(\A(\p{L})_?([0-9]+)\z)");
    const QString name = QString::fromStdString(problem.variableNames[variable]);
    const QRegularExpressionMatch match = numbered.match(name);
    return match.hasMatch() ? match.captured(1) + inScript(match.captured(2), subscriptDigits) : name;
}

QString multiplierText(Index constraint)
{
    return "u" + subscriptText(constraint + 1);
}

QString linearText(const Problem &problem, const Vector &row, Index most)
{
    QString text;
    Index terms = 0;
    for (Index j = 0; j < row.size(); ++j) {
        if (row(j) == 0)
            continue;
        if (terms++ == most)
            return text + " + …";
        if (text.isEmpty())
            text = row(j) < 0 ? "−" : "";
        else
            text += row(j) < 0 ? " − " : " + ";
        const QString name = variableText(problem, j);
        const bool isSymbol = name.size() == 1 || subscriptDigits.contains(name[1]);
        if (std::abs(row(j)) != 1)
            text += numberText(std::abs(row(j))) + (isSymbol ? "" : " ");
        text += name;
    }
    return text.isEmpty() ? "0" : text;
}

QString relationText(Relation relation)
{
    if (relation == Relation::Equal)
        return "=";
    return relation == Relation::AtMost ? "≤" : "≥";
}

QString formulaText(const Model &model, Index constraint)
{
    const Constraint &side = model.constraints[constraint];
    return linearText(*model.problem, coefficients(*model.problem, side)) + ' ' + relationText(side.relation) + ' '
           + numberText(side.limit);
}

bool isNamed(const Model &model, Index constraint)
{
    const Constraint &side = model.constraints[constraint];
    return !side.isBound() && !model.problem->rowNames[side.origin.index].empty();
}

QString constraintText(const Model &model, Index constraint)
{
    const QString name =
        model.constraints[constraint].isBound() ? formulaText(model, constraint) : givenName(model, constraint);
    return QObject::tr("Constraint %1").arg(constraint + 1) + (name.isEmpty() ? "" : " (" + name + ")");
}

QString constraintTag(const Model &model, Index constraint)
{
    const QString name = givenName(model, constraint);
    return QString::number(constraint + 1) + ": " + (name.isEmpty() ? formulaText(model, constraint) : name);
}

QString methodText(MethodKind method)
{
    switch (method) {
    case MethodKind::Mnp1r:
        return QObject::tr("MNP1R");
    case MethodKind::Hildreth:
        return QObject::tr("Hildreth");
    case MethodKind::Gradient:
        return QObject::tr("Gradient");
    case MethodKind::ActiveSet:
        return QObject::tr("Active set");
    }
    return {};
}

QString planText(const Plan &plan)
{
    const Options &options = plan.options;
    const Options usual;
    QStringList parts{methodText(options.method)};
    const auto mention = [&parts](const QString &name, double value, double usualValue) {
        if (value != usualValue)
            parts << name + " = " + numberText(value);
    };
    if (options.method == MethodKind::Mnp1r) {
        mention("FSTEP", options.fstep, usual.fstep);
        mention("IPAR", options.ipar, usual.ipar);
        mention("MAXK", static_cast<double>(options.maxk), static_cast<double>(usual.maxk));
    }
    if (options.method == MethodKind::Hildreth) {
        if (options.order != Order::Cyclic)
            parts << (options.order == Order::Greedy ? QObject::tr("greedy") : QObject::tr("random"));
        if (options.order == Order::Random)
            mention(QObject::tr("seed"), options.seed, usual.seed);
        mention("ω", options.omega, usual.omega);
    }
    if (options.method != MethodKind::ActiveSet) {
        mention("XE", options.xe, usual.xe);
        mention("FE", options.fe, usual.fe);
    }
    mention(QObject::tr("most sweeps"), static_cast<double>(options.maxSweeps), static_cast<double>(usual.maxSweeps));
    if (options.timeLimit)
        parts << QObject::tr("at most %1 s").arg(numberText(*options.timeLimit));
    if (!options.start.empty())
        parts << QObject::tr("own start");
    if (!plan.dropped.empty())
        parts << QObject::tr("%1 dropped").arg(plan.dropped.size());
    if (!plan.interventions.empty()) {
        const bool exact = plan.interventions.back().kind == Intervention::Kind::FinishExactly;
        parts << (exact ? QObject::tr("finished exactly") : QObject::tr("steered"));
    }
    return parts.join(", ");
}

QString statusText(const Problem &problem, Status status)
{
    switch (status) {
    case Status::Optimal:
        return QObject::tr("Optimal");
    case Status::Approximate:
        return QObject::tr("Approximate");
    case Status::Limit:
        return QObject::tr("Stopped at a limit");
    case Status::Infeasible:
        return QObject::tr("Infeasible");
    case Status::NotPositiveDefinite:
        return QObject::tr("Not %1").arg(problem.definiteness());
    case Status::Failed:
        return QObject::tr("Failed");
    }
    return {};
}

QString plainToolTip(const QString &text)
{
    return "<p style='white-space: pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

} // namespace qpx
