#include "core/formats/algebra/chain_parser.h"

#include "core/formats/algebra/vocabulary.h"
#include "core/problem/limits.h"

namespace qpx::algebra {

ChainParser::ChainParser(Tokens &tokens)
    : ExpressionParser(tokens)
    , m_source(tokens)
{
}

Chain ChainParser::readChain()
{
    const int first = position();
    Chain chain;
    chain.places.push_back(readList(readSide(Continuation::Always)));
    if (peek().kind == Kind::LineEnd && peek(1).isRelation())
        next();
    if (accept(Kind::Free))
        return chain;
    if (accept(Kind::In))
        return readMembership(std::move(chain));
    if (peek().isSeparator())
        refuse("%1 is not a constraint: it needs <=, >= or =. Start a remark with #.", spanFrom(first));
    if (!peek().isRelation())
        refuseNext();
    bool brokenAfterRelation = false;
    while (peek().isRelation()) {
        if (brokenAfterRelation)
            refuse("A number or a variable is missing after %1.", chain.relations.back().span);
        chain.relations.push_back(next());
        brokenAfterRelation = peek().kind == Kind::LineEnd;
        const Side side = readSide(Continuation::Never);
        const bool afterNumber = chain.relations.size() == 1 && chain.places[0][0].value.isConstant();
        chain.places.push_back(afterNumber && listFollows(side, first) ? readList(side) : std::vector{side});
        requireRoom(0, std::ssize(chain.places[0]) * std::ssize(side.value.terms), side.span);
    }
    return chain;
}

/// After "0 <= x": whether ", y" goes on with a list or starts the next constraint.
bool ChainParser::listFollows(const Side &side, int first) const
{
    if (side.bareSymbol == Term::none || peek().kind != Kind::Comma)
        return false;
    if (peek(1).kind == Kind::Ellipsis)
        return true;
    int names = 0;
    while (peek(2 * names).kind == Kind::Comma && peek(2 * names + 1).kind == Kind::Name)
        ++names;
    const Token &after = peek(2 * names);
    const bool sameRelation = after.kind == peek(-2).kind && after.kind != Kind::Equal;
    if (sameRelation && names == 1 && peek(3).kind != Kind::Name)
        refuse("%1 may bound both variables on both sides, or each on one. Give each variable its own line.",
               {tokenAt(first).span.begin, peek(3).span.end});
    return names > 0 && (after.isSeparator() || (sameRelation && names > 1));
}

std::vector<Side> ChainParser::readList(Side first)
{
    std::vector<Side> list{std::move(first)};
    while (list[0].bareSymbol != Term::none && peek().kind == Kind::Comma) {
        const bool elided = peek(1).kind == Kind::Ellipsis;
        const int ahead = elided ? 2 + int(peek(2).kind == Kind::Comma) : 1;
        const Token &name = peek(ahead);
        if (name.kind != Kind::Name)
            break;
        moveTo(position() + ahead + 1);
        if (elided)
            fillList(list, name);
        list.push_back({Polynomial::ofSymbol(name.index, name.span), name.span, name.index});
    }
    return list;
}

/// Adds the names that "x1, ..., x5" leaves out.
void ChainParser::fillList(std::vector<Side> &list, const Token &last)
{
    const auto [stem, from] = splitIndex(m_source.symbols[list.back().bareSymbol].key);
    const auto [lastStem, to] = splitIndex(m_source.symbols[last.index].key);
    const Span span{list.back().span.begin, last.span.end};
    if (stem != lastStem || from < 0 || to <= from)
        refuse("%1 does not count upwards, as x1, ..., x5 does.", span);
    m_namesFilled += to - from;
    if (to - from >= maxVariables || m_namesFilled > 10 * maxVariables)
        refuse("%1 names too many variables. The limit is 5,000.", span);
    for (qsizetype i = m_symbols.size(); i < std::ssize(m_source.symbols); ++i)
        m_symbols.insert(m_source.symbols[i].key, int(i));
    for (int k = from + 1; k < to; ++k) {
        const QString key = stem + QString::number(k);
        const int symbol = m_symbols.value(key, int(m_source.symbols.size()));
        if (symbol == std::ssize(m_source.symbols))
            m_source.symbols.push_back({key, key, false});
        list.push_back({Polynomial::ofSymbol(symbol, span), span, symbol});
    }
}

/// After "x ∈": an interval, or the real numbers.
Chain ChainParser::readMembership(Chain chain)
{
    if (accept(Kind::Reals) || (peek().kind == Kind::Name && m_source.symbols[next().index].key == u"R")) {
        if (!accept(Kind::Superscript) && accept(Kind::Caret))
            moveTo(position() + (peek().kind == Kind::Open ? 3 : 1));
        return chain;
    }
    if (!accept(Kind::Open) || peek(-1).index == u'{')
        refuse("Variables are real numbers, and can be held only to an interval such as [0, 4].", peek(-1).span);
    chain.places.insert(chain.places.begin(), {readSide(Continuation::Never)});
    if (!accept(Kind::Comma) && !accept(Kind::Stop))
        refuse("An interval has two ends with a comma and a space between them, as in [0, 4].", peek(-1).span);
    chain.places.push_back({readSide(Continuation::Never)});
    if (!accept(Kind::Close))
        refuseNext();
    chain.relations.assign(2, Token{.kind = Kind::AtMost, .span = peek(-1).span});
    return chain;
}

} // namespace qpx::algebra
