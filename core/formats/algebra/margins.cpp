#include "core/formats/algebra/margins.h"

#include "core/formats/algebra/numerals.h"
#include "core/formats/algebra/vocabulary.h"

#include <algorithm>

namespace qpx::algebra {
namespace {

/// The whole numbers in a text. Tokens would not do: to them, "1,2" is one number.
std::vector<int> wholeNumbersIn(QString text)
{
    std::ranges::replace_if(text, [](QChar c) { return !isAsciiDigit(c); }, QChar(u' '));
    std::vector<int> numbers;
    for (const QString &digits : text.split(u' ', Qt::SkipEmptyParts))
        numbers.push_back(digits.toInt());
    return numbers;
}

} // namespace

int numberingLength(const ExpressionParser &parser)
{
    const int open = int(parser.peek().kind == Kind::Open);
    const Kind mark = parser.peek(open).kind, close = parser.peek(open + 1).kind;
    const Token &after = parser.peek(open + 2);
    const bool numbered = close == Kind::Close ? mark == Kind::Number || mark == Kind::Name
                                               : close == Kind::Stop && mark == Kind::Number && !open;
    const bool mayBeDifference = open && mark == Kind::Name && parser.peek(open + 3).spaced; // (x) - y
    const bool startsSide = after.kind == Kind::Name || after.kind == Kind::Number || after.kind == Kind::Open
                            || after.kind == Kind::Fraction || (after.kind == Kind::Minus && !mayBeDifference);
    return numbered && after.spaced && startsSide ? open + 2 : 0;
}

int objectiveNameLength(const ExpressionParser &parser)
{
    int i = int(parser.peek().kind == Kind::LineEnd);
    if (parser.peek(i).kind != Kind::Name)
        return 0;
    while (parser.peek(i).kind == Kind::Name)
        ++i;
    if (parser.peek(i).kind == Kind::Open) {
        for (; parser.peek(i).kind != Kind::Close; ++i) {
            if (const Token &token = parser.peek(i); token.isLineEnd() || token.isSign() || token.isRelation())
                return 0;
        }
        ++i;
    }
    return parser.peek(i).kind == Kind::Equal || parser.peek(i).kind == Kind::Colon ? i + 1 : 0;
}

int constraintFunctionLength(const ExpressionParser &parser)
{
    if (parser.peek().kind != Kind::Name || parser.peek(1).kind != Kind::Open || parser.peek(2).kind != Kind::Name)
        return 0;
    const int length = objectiveNameLength(parser);
    return length > 0 && parser.comparesFrom(parser.position() + length) ? length : 0;
}

bool IndexRange::covers(const std::vector<int> &wanted) const
{
    if (!elided)
        return indices == wanted;
    return !wanted.empty() && indices.front() == wanted.front() && (openEnded || indices.back() == wanted.back());
}

std::optional<IndexRange> indexRangeOf(int symbol, const ExpressionParser &parser, const Tokens &tokens)
{
    if (symbol == Term::none || parser.peek().kind != Kind::Comma || parser.peek(1).kind != Kind::Name
        || parser.peek(2).kind != Kind::Equal)
        return {};
    const QString &name = tokens.symbols[symbol].key, &letter = tokens.symbols[parser.peek(1).index].key;
    if (!isIndexLetter(letter) || name == letter || !name.endsWith(letter))
        return {};
    IndexRange range;
    range.symbol = symbol;
    for (range.length = 3; !parser.peek(range.length).isLineEnd(); ++range.length) {
        const Token &token = parser.peek(range.length);
        if (token.isRelation())
            return {};
        const bool twoPoints = token.kind == Kind::Stop && parser.peek(range.length + 1).kind == Kind::Stop;
        range.elided = range.elided || token.kind == Kind::Ellipsis || twoPoints;
        range.openEnded = range.openEnded || token.kind == Kind::Name;
    }
    range.span = {parser.peek(1).span.begin, parser.peek(range.length - 1).span.end};
    range.indices = wholeNumbersIn(range.span.of(tokens.text));
    if (range.indices.size() + std::size_t{range.openEnded} < 2)
        return {};
    return range;
}

} // namespace qpx::algebra
