#include "core/formats/algebra/expression_parser.h"

#include "core/problem/limits.h"

#include <QScopeGuard>

#include <algorithm>
#include <cmath>

namespace qpx::algebra {
namespace {

/// The square of a sum of all the variables that a problem may have.
constexpr std::int64_t mostTermsInProduct = maxVariables * (maxVariables + 3) / 2;
/// Products of a higher degree than 2 are expanded only while that costs nothing.
constexpr std::int64_t mostTermsAboveQuadratic = 1000;
/// With a fixed allowance, this keeps the time in proportion to the text.
constexpr std::int64_t termsPerToken = 100;

constexpr const char *degreeTooHigh = "%1 is of too high a degree. The objective may have degree 2, a constraint 1.";

bool startsFactor(const Token &token)
{
    return token.kind == Kind::Name || token.kind == Kind::Open || token.kind == Kind::Fraction
           || token.kind == Kind::Root;
}

} // namespace

ExpressionParser::ExpressionParser(const Tokens &tokens)
    : m_tokens(tokens)
    , m_termsLeft(3 * mostTermsInProduct + termsPerToken * std::ssize(tokens.list))
{
}

const Token &ExpressionParser::tokenAt(int position) const
{
    return m_tokens.list[std::clamp(position, 0, int(m_tokens.list.size()) - 1)];
}

const Token &ExpressionParser::next()
{
    return tokenAt(m_position++);
}

bool ExpressionParser::accept(Kind kind)
{
    const bool found = peek().kind == kind;
    m_position += int(found);
    return found;
}

Span ExpressionParser::spanFrom(int first) const
{
    return {tokenAt(first).span.begin, peek(-1).span.end};
}

void ExpressionParser::refuse(const char *cause, Span span) const
{
    throw Fault(QString::fromUtf8(cause).replace(QStringLiteral("%1"), excerpt(m_tokens.text, span)), span);
}

void ExpressionParser::refuseNext() const
{
    const Token &token = peek();
    if (token.kind == Kind::Unusable)
        refuse(m_tokens.complaints[token.index].toUtf8().constData(), token.span);
    if (token.kind == Kind::Close)
        refuse("%1 closes nothing.", token.span);
    if (token.kind == Kind::Number && token.value == 2 && !token.spaced)
        refuse("An operator is missing before %1. For a square, write ^2.", token.span);
    if (token.kind == Kind::Number)
        refuse("An operator is missing before %1.", token.span);
    if (token.isLineEnd())
        refuse("Something is missing after %1.", peek(-1).span);
    refuse("%1 is not expected here.", token.span);
}

int ExpressionParser::remarkLength() const
{
    if (peek().kind != Kind::Open || !peek().spaced || peek().index != u'(')
        return 0;
    int length = 1 + int(peek(1).kind == Kind::Number);
    while (peek(length).kind == Kind::Name)
        ++length;
    const bool closed = length > 1 && peek(length).kind == Kind::Close && peek(length + 1).isSeparator();
    return closed ? length + 1 : 0;
}

bool ExpressionParser::comparesFrom(int position) const
{
    for (;; ++position) {
        const Token &token = tokenAt(position);
        if (token.isRelation() || token.isSeparator() || token.kind == Kind::SubjectTo)
            return token.isRelation();
    }
}

Side ExpressionParser::readSide(Continuation continuation)
{
    if (peek().kind == Kind::LineEnd && peek(1).kind != Kind::End && peek(1).kind != Kind::SubjectTo)
        next();
    const int first = m_position;
    m_mayBeTwo = peek().decimalComma || (peek().isSign() && peek(1).decimalComma);
    Side side;
    side.value = readSum(continuation);
    side.value.collect();
    side.span = spanFrom(first);
    side.mayBeTwo = m_mayBeTwo;
    if (m_position == first + 1 && tokenAt(first).kind == Kind::Name)
        side.bareSymbol = tokenAt(first).index;
    const bool finite =
        std::ranges::all_of(side.value.terms, [](const Term &t) { return std::isfinite(t.coefficient); });
    if (!finite || std::isnan(side.value.constant) || (std::isinf(side.value.constant) && m_position > first + 2))
        refuse("%1 is not finite. Infinity can only stand alone, as a limit.", side.span);
    return side;
}

bool ExpressionParser::continuesOnNextLine(Continuation continuation) const
{
    if (peek().kind != Kind::LineEnd || !peek(1).isSign() || continuation == Continuation::Never)
        return false;
    return continuation == Continuation::Always || !comparesFrom(m_position + 1);
}

Polynomial ExpressionParser::readSum(Continuation continuation)
{
    constexpr std::size_t fewTerms = 4096;
    Polynomial sum = readProduct();
    std::size_t collected = std::max(fewTerms, sum.terms.size());
    for (;;) {
        if (continuesOnNextLine(continuation))
            next();
        if (!peek().isSign())
            return sum;
        const double sign = next().kind == Kind::Plus ? 1 : -1;
        if (peek().kind == Kind::LineEnd && peek(1).isSign())
            refuse("%1 ends this line, and another sign starts the next. Keep one of them.", peek(-1).span);
        sum.add(readProduct(), sign);
        if (sum.terms.size() > 2 * collected) {
            sum.collect();
            collected = std::max(fewTerms, sum.terms.size());
        }
    }
}

Polynomial ExpressionParser::readProduct()
{
    const int first = m_position + int(peek().kind == Kind::LineEnd);
    Polynomial value = readSigned();
    for (;;) {
        const bool divides = accept(Kind::Divide);
        const bool implicit = !divides && !accept(Kind::Times);
        if (implicit && (!startsFactor(peek()) || remarkLength() > 0))
            return value;
        const bool mayBeMixed = implicit && peek().kind == Kind::Fraction && peek(-1).kind == Kind::Number;
        m_mayBeTwo = m_mayBeTwo || (implicit && peek().spaced);
        Polynomial factor = readSigned();
        const Span span = spanFrom(first);
        if (mayBeMixed && value.isConstant() && factor.isConstant())
            refuse("%1 may be a sum or a product. Put + or \\cdot before the fraction.", span);
        value = divides ? divide(std::move(value), std::move(factor), span)
                        : multiply(std::move(value), std::move(factor), span);
    }
}

Polynomial ExpressionParser::readSigned()
{
    bool negative = false;
    for (;; next()) {
        const bool goesOn =
            peek().kind == Kind::LineEnd && (startsFactor(peek(1)) || peek(1).isSign() || peek(1).kind == Kind::Number);
        if (!peek().isSign() && !goesOn)
            break;
        negative ^= peek().kind == Kind::Minus;
    }
    Polynomial value = readPower();
    if (negative)
        value.multiplyBy(-1);
    return value;
}

Polynomial ExpressionParser::readPower()
{
    const auto leave = qScopeGuard([this] { --m_depth; });
    if (m_depth++ > maxNesting)
        refuse("Brackets and powers are nested too deeply. The limit is 200 levels.", peek(-1).span);
    const int first = m_position;
    Polynomial base = readPrimary();
    if (!peek().isPower())
        return base;
    const Token &power = next();
    const Polynomial exponent = power.kind == Kind::Caret ? readSigned() : Polynomial{{}, power.value};
    return raise(std::move(base), exponent, spanFrom(first));
}

Polynomial ExpressionParser::readPrimary()
{
    const int first = m_position;
    const Token &token = peek();
    if (accept(Kind::Number))
        return {{}, token.value};
    if (accept(Kind::Name))
        return Polynomial::ofSymbol(token.index, token.span);
    if (token.kind == Kind::Open)
        return readBracket();
    if (token.kind != Kind::Fraction && token.kind != Kind::Root) {
        if (token.kind == Kind::Unusable || first == 0 || peek(-1).isSeparator())
            refuseNext();
        refuse("A number or a variable is missing after %1.", peek(-1).span);
    }
    next();
    if (peek().kind == Kind::Fraction || peek().kind == Kind::Root
        || (peek().kind == Kind::Open && peek().index == u'['))
        refuseNext();
    Polynomial argument = readPrimary();
    if (token.kind == Kind::Root)
        return raise(std::move(argument), {{}, 0.5}, spanFrom(first));
    if (peek().kind == Kind::Fraction || peek().kind == Kind::Root)
        refuseNext();
    Polynomial divisor = readPrimary();
    return divide(std::move(argument), std::move(divisor), spanFrom(first));
}

Polynomial ExpressionParser::readBracket()
{
    const Token &open = next();
    Polynomial value = readSum(Continuation::Always);
    if (peek().kind == Kind::LineEnd && peek(1).kind == Kind::Close)
        next();
    if (peek().kind == Kind::Unusable || peek().kind == Kind::Number)
        refuseNext();
    if (peek().kind == Kind::Comma)
        refuse("A list cannot stand in brackets. Vectors, and functions other than sqrt, cannot be used.", peek().span);
    if (peek().kind != Kind::Close || peek().index != open.index)
        refuse("%1 is not closed.", open.span);
    next();
    return value;
}

void ExpressionParser::requireRoom(int degree, std::int64_t terms, Span span)
{
    if (degree > highestDegree || (degree > 2 && terms > mostTermsAboveQuadratic))
        refuse(degreeTooHigh, span);
    m_termsLeft -= terms;
    if (terms > mostTermsInProduct || m_termsLeft < 0)
        refuse("%1 expands to more terms than the limit, which is 12.5 million in a product and 37 million in all. "
               "Give a problem of this size as matrices.",
               span);
}

Polynomial ExpressionParser::multiply(Polynomial left, Polynomial right, Span span)
{
    if (left.isConstant())
        std::swap(left, right);
    if (right.isConstant()) {
        requireRoom(0, std::ssize(left.terms), span);
        left.multiplyBy(right.constant);
        return left;
    }
    left.collect();
    right.collect();
    requireRoom(left.degree() + right.degree(), std::ssize(left.terms) * std::ssize(right.terms), span);
    return product(left, right, span);
}

Polynomial ExpressionParser::divide(Polynomial dividend, Polynomial divisor, Span span)
{
    divisor.collect();
    if (divisor.degree() > 0)
        refuse("%1 divides by a variable. Only numbers can be divisors.", span);
    if (divisor.constant == 0)
        refuse("%1 divides by zero.", span);
    requireRoom(0, std::ssize(dividend.terms), span);
    dividend.divideBy(divisor.constant);
    return dividend;
}

Polynomial ExpressionParser::raise(Polynomial base, const Polynomial &exponent, Span span)
{
    if (!exponent.isConstant())
        refuse("%1 has a name in its exponent. Exponents are numbers; for a transpose, write the terms out.", span);
    const double power = exponent.constant;
    if (base.isConstant()) {
        const double value = power == 0.5 ? std::sqrt(base.constant) : std::pow(base.constant, power);
        if (!std::isfinite(value))
            refuse("%1 is not a finite real number.", span);
        return {{}, value};
    }
    if (power < 0 || power != std::floor(power))
        refuse("%1 is not a polynomial. A variable can be raised only to the power 0, 1 or 2.", span);
    if (power > highestDegree)
        refuse(degreeTooHigh, span);
    if (power < 2)
        return power == 0 ? Polynomial{{}, 1} : base;
    base.collect();
    const std::int64_t count = std::ssize(base.terms);
    if (power > 2)
        requireRoom(int(power) * base.degree(), count * count, span);
    requireRoom(2 * base.degree(), count * (count + 1) / 2, span);
    Polynomial value = square(base, span);
    for (int k = 2; k < power; ++k)
        value = multiply(std::move(value), base, span);
    return value;
}

} // namespace qpx::algebra
