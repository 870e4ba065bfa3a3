#pragma once

#include "core/formats/algebra/expression_parser.h"

#include <QHash>

namespace qpx::algebra {

/// Sides with relations between them. In "0 <= x, y, z <= 1", one place holds a list.
struct Chain {
    std::vector<std::vector<Side>> places;
    std::vector<Token> relations;
};

/// The grammar of comparisons and lists of variables, over that of expressions.
class ChainParser : public ExpressionParser
{
public:
    explicit ChainParser(Tokens &tokens);

    /// Has no relations where it only says that variables are free.
    Chain readChain();
    /// `first`, and if that is a name, the names that follow it after commas.
    std::vector<Side> readList(Side first);

private:
    bool listFollows(const Side &side, int first) const;
    void fillList(std::vector<Side> &list, const Token &last);
    Chain readMembership(Chain chain);

    Tokens &m_source;
    QHash<QString, int> m_symbols;
    std::int64_t m_namesFilled = 0;
};

} // namespace qpx::algebra
