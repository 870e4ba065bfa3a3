#pragma once

#include "core/formats/algebra/polynomial.h"
#include "core/formats/algebra/tokens.h"

namespace qpx::algebra {

/// An expression, expanded, with what matters of how it was written.
struct Side {
    Polynomial value;
    Span span;
    int bareSymbol = Term::none; ///< Where it is one name and nothing else.
    bool mayBeTwo = false;       ///< "4 y" or "4,2y" may be the end of one constraint and the start of the next.
};

/// A position among the tokens, and the grammar of expressions. Every refusal is a Fault.
class ExpressionParser
{
public:
    explicit ExpressionParser(const Tokens &tokens);

    int position() const { return m_position; }
    void moveTo(int position) { m_position = position; }
    const Token &tokenAt(int position) const;
    const Token &peek(int ahead = 0) const { return tokenAt(m_position + ahead); }
    const Token &next();
    bool accept(Kind kind);
    /// From a token to the last one taken.
    Span spanFrom(int first) const;
    /// %1 in the cause stands for the span's text.
    [[noreturn]] void refuse(const char *cause, Span span) const;
    [[noreturn]] void refuseNext() const;
    /// Counts terms against the limits, before they are made.
    void requireRoom(int degree, std::int64_t terms, Span span);

    /// Where a line that starts with a sign goes on with the expression.
    enum class Continuation { Never, Always, UnlessItCompares };
    Side readSide(Continuation continuation);
    /// The number of tokens in a remark such as "(2)" or "(labour)" that comes next and ends the statement, or 0.
    int remarkLength() const;
    /// Whether a relation stands between this token and the end of its statement.
    bool comparesFrom(int position) const;

private:
    Polynomial readSum(Continuation continuation);
    Polynomial readProduct();
    Polynomial readSigned();
    Polynomial readPower();
    Polynomial readPrimary();
    Polynomial readBracket();
    bool continuesOnNextLine(Continuation continuation) const;
    Polynomial multiply(Polynomial left, Polynomial right, Span span);
    Polynomial divide(Polynomial dividend, Polynomial divisor, Span span);
    Polynomial raise(Polynomial base, const Polynomial &exponent, Span span);

    const Tokens &m_tokens;
    int m_position = 0;
    int m_depth = 0;
    bool m_mayBeTwo = false;
    std::int64_t m_termsLeft;
};

} // namespace qpx::algebra
