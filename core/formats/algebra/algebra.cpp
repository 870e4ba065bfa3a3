#include "core/formats/algebra/algebra.h"

#include "core/formats/algebra/expression_parser.h"
#include "core/formats/algebra/outline.h"
#include "core/formats/algebra/phrases.h"
#include "core/problem/number_text.h"

#include <QLocale>

#include <cmath>

namespace qpx {
namespace {

/// The first convergent of the continued fraction that is exactly this double, if its terms are small.
QString shortFractionText(double value)
{
    constexpr double largestDenominator = 10'000;
    constexpr double largestNumerator = 1e7;
    double numerator = 1, previousNumerator = 0, denominator = 0, previousDenominator = 1;
    for (double rest = std::abs(value);;) {
        const double whole = std::floor(rest);
        previousNumerator = std::exchange(numerator, whole * numerator + previousNumerator);
        previousDenominator = std::exchange(denominator, whole * denominator + previousDenominator);
        if (denominator > largestDenominator || numerator > largestNumerator)
            return {};
        if (numerator / denominator == std::abs(value))
            return QStringLiteral("%1/%2").arg(qint64(std::copysign(numerator, value))).arg(qint64(denominator));
        if (rest == whole)
            return {};
        rest = 1 / (rest - whole);
    }
}

} // namespace

Reading parseAlgebra(const QString &text, const ReadControl &control)
{
    algebra::Outline outline = algebra::outlineOf(text, control);
    QStringList notes = outline.draft.notes + outline.variables.notes;
    if (outline.draft.endsLikeLp && (outline.problem.lb.array() == -infinity).any())
        notes << "Variables without a lower bound are free here, not ≥ 0 as in an LP file.";
    return {std::move(outline.problem), text, QStringLiteral("Algebra"), notes};
}

QString printAlgebra(const Problem &problem)
{
    const algebra::Phrases phrases(problem);
    QString text = phrases.needsDeclaration() ? phrases.declaration() + u'\n' : QString();
    text += (problem.sense == Sense::Minimize ? "minimize " : "maximize ") + phrases.objective() + u'\n';
    const std::vector<algebra::Phrase> bounds = phrases.bounds(phrases.writtenBounds());
    if (problem.rowCount() > 0 || !bounds.empty())
        text += "subject to\n";
    const auto addLine = [&text](const algebra::Phrase &phrase) {
        text += (phrase.off ? "  #off " : "  ") + phrase.text + u'\n';
    };
    for (Index i = 0; i < problem.rowCount(); ++i)
        addLine(phrases.row(i));
    for (const algebra::Phrase &bound : bounds)
        addLine(bound);
    return text;
}

bool fitsAlgebra(const Problem &problem)
{
    constexpr Index mostVariables = 200, mostRows = 1000, mostTerms = 3000;
    if (problem.variableCount() > mostVariables || problem.rowCount() > mostRows)
        return false;
    return (problem.C.array() != 0).count() / 2 + (problem.A.array() != 0).count() <= mostTerms;
}

double parseNumber(const QString &text)
{
    using namespace algebra;
    const Tokens tokens = tokenize(text.trimmed());
    const Span all{0, int(tokens.text.size())};
    if (all.empty())
        throw InputError("A number is needed here.");
    if (!tokens.symbols.empty() || !tokens.comments.empty() || text.contains(u'$'))
        throw InputError(
            (excerpt(tokens.text, all) + " is not a number. Write one such as 2, -0.5 or 1/3.").toStdString());
    try {
        ExpressionParser parser(tokens);
        const Side side = parser.readSide(ExpressionParser::Continuation::Never);
        if (parser.peek().kind != Kind::End)
            parser.refuseNext();
        return side.value.constant + 0.0; // Adding zero turns −0 into 0.
    } catch (const Fault &fault) {
        throw InputError(fault.what());
    }
}

QString printNumber(double value)
{
    constexpr double smallestWrittenOut = 1e-4, largestWrittenOut = 1e9;
    constexpr qsizetype longestPlainDecimal = 10;
    if (value == 0 || std::abs(value) < smallestWrittenOut || std::abs(value) >= largestWrittenOut)
        return QString::fromStdString(exactText(value));
    const QString decimal = QString::number(value, 'f', QLocale::FloatingPointShortest);
    const QString fraction = decimal.size() > longestPlainDecimal ? shortFractionText(value) : QString();
    return fraction.isEmpty() || fraction.size() >= decimal.size() ? decimal : fraction;
}

} // namespace qpx
