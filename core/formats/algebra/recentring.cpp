#include "core/formats/algebra/algebra.h"

#include "core/formats/algebra/outline.h"
#include "core/formats/algebra/text_edits.h"
#include "core/problem/number_text.h"

#include <cmath>

namespace qpx {
namespace algebra {
namespace {

/// Enough for any drag, and few enough to hide the rounding of a product such as 3 · 1.1.
constexpr int centreDigits = 12;
/// How far, for its size, a centre written to so many digits may lie from the one asked for.
constexpr double centreTolerance = 1e-10;

/// What stands under one square: slope · name + offset.
struct SquaredBase {
    Span span; ///< Without its brackets.
    QString name;
    double slope = 1;
    bool bracketed = false;
};

/// The base that holds this name token, if that is a bracket with no other name, or the name alone.
std::optional<SquaredBase> squaredBaseAt(const Tokens &tokens, int name)
{
    ExpressionParser parser(tokens);
    const Span nameSpan = tokens.list[name].span;
    if (parser.tokenAt(name + 1).isPower())
        return SquaredBase{nameSpan, nameSpan.of(tokens.text), 1, false};
    int open = name;
    while (open > 0 && parser.tokenAt(open).kind != Kind::Open)
        --open;
    parser.moveTo(open + 1);
    try {
        const Side inside = parser.readSide(ExpressionParser::Continuation::Always);
        if (parser.position() <= name || !parser.accept(Kind::Close) || !parser.peek().isPower()
            || inside.value.terms.size() != 1)
            return {};
        return SquaredBase{inside.span, nameSpan.of(tokens.text), inside.value.terms[0].coefficient, true};
    } catch (const Fault &) {
        return {};
    }
}

/// "x - 1.5", "2 x + 1" or "3 - x", with blanks unless the user typed none.
QString baseCentredAt(const SquaredBase &base, double centre, const QString &text)
{
    const double offset = parseNumber(QString::fromStdString(roundedText(-base.slope * centre, centreDigits)));
    const QString blank = !base.bracketed || base.span.of(text).contains(u' ') ? " " : "";
    QString multiple = (std::abs(base.slope) == 1 ? "" : printNumber(std::abs(base.slope)) + blank) + base.name;
    if (!base.bracketed && offset == 0)
        return multiple;
    const QString inside = base.slope < 0
                               ? printNumber(offset) + blank + u'-' + blank + multiple
                               : multiple + blank + (offset > 0 ? u'+' : u'-') + blank + printNumber(std::abs(offset));
    return base.bracketed ? inside : u'(' + inside + u')';
}

bool isCentredAt(const Problem &problem, const Vector &centre)
{
    const Eigen::ArrayXd wanted = -2 * problem.C.diagonal().array() * centre.array();
    return problem.C.isDiagonal(0) && ((problem.p.array() - wanted).abs() <= centreTolerance * wanted.abs()).all();
}

} // namespace
} // namespace algebra

std::optional<QString> recentredAlgebra(const QString &text, const Vector &centre)
{
    using namespace algebra;
    const std::optional<Outline> outline = outlineIfValid(text);
    if (!outline || outline->problem.variableCount() != centre.size())
        return {};
    const Span objective = outline->draft.objectiveSpan;
    TextEdits edits(text);
    std::set<int> seen;
    bool anyBracket = false;
    for (const int i : outline->draft.nameTokens) {
        const Token &token = outline->tokens.list[i];
        if (token.span.begin < objective.begin || token.span.end > objective.end)
            continue;
        const int variable = outline->variables.meanings[token.index].variable;
        const std::optional<SquaredBase> base = squaredBaseAt(outline->tokens, i);
        if (!base || variable < 0 || !seen.insert(variable).second)
            return {};
        anyBracket = anyBracket || base->bracketed;
        edits.replace(base->span, baseCentredAt(*base, centre(variable), text));
    }
    // The text is read back, so that no quirk of it can give another problem.
    QString recentred = edits.editedText();
    const std::optional<Outline> result = anyBracket ? outlineIfValid(recentred) : std::nullopt;
    if (!result || result->problem.variableNames != outline->problem.variableNames
        || result->problem.C != outline->problem.C || !isCentredAt(result->problem, centre))
        return {};
    return recentred;
}

} // namespace qpx
