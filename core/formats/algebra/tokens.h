#pragma once

#include "core/formats/algebra/span.h"

#include <QStringList>

#include <cstdint>
#include <stop_token>
#include <vector>

namespace qpx::algebra {

enum class Kind : std::uint8_t {
    Number,
    Name,
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    Superscript, ///< A raised whole number.
    Fraction,    ///< \frac
    Root,
    Open,
    Close,
    AtMost,
    AtLeast,
    Equal,
    In,
    Reals,
    Free,
    Comma,
    Stop, ///< A semicolon, a full stop or "and".
    Colon,
    Ellipsis,
    Arrow,
    Minimize,
    Maximize,
    SubjectTo,
    Declare,
    Off,
    Unusable, ///< A fault, unless it stands in a title.
    LineEnd,
    End,
};

struct Token {
    Kind kind = Kind::End;
    bool spaced = false;       ///< There is a blank before it.
    bool strict = false;       ///< < or >.
    bool decimalComma = false; ///< In a number.
    int index = 0;             ///< Name: its symbol. Unusable: its complaint. Open and Close: the opening bracket.
    Span span;
    double value = 0;

    bool isRelation() const { return kind == Kind::AtMost || kind == Kind::AtLeast || kind == Kind::Equal; }
    bool isSense() const { return kind == Kind::Minimize || kind == Kind::Maximize; }
    bool isSign() const { return kind == Kind::Plus || kind == Kind::Minus; }
    bool isPower() const { return kind == Kind::Caret || kind == Kind::Superscript; }
    bool isLineEnd() const { return kind == Kind::LineEnd || kind == Kind::End; }
    bool isSeparator() const { return isLineEnd() || kind == Kind::Comma || kind == Kind::Stop; }
};

/// A name, however it is spelt: x1, x_1, x_{1}, x₁, x[1] and x(1) all have the key x1.
struct Symbol {
    QString key;
    QString spelling; ///< The first in the text.
    bool quoted = false;
};

struct Tokens {
    QString text;
    std::vector<Token> list; ///< The last is End.
    std::vector<Symbol> symbols;
    std::vector<Span> comments;
    QStringList complaints;
};

/// Accepts any text: what cannot be read becomes an Unusable token. Throws InputError only on a request to stop.
Tokens tokenize(const QString &text, const std::stop_token &stop = {});

/// The key of a name that is written without quotation marks, or nothing if it cannot be.
QString keyOfPlainName(const QString &name);

} // namespace qpx::algebra
