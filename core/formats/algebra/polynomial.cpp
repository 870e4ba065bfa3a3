#include "core/formats/algebra/polynomial.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace qpx::algebra {
namespace {

/// What is left of 0.1·3 − 0.3 is the rounding of the decimals, not a coefficient.
constexpr double cancellationNoise = 2 * std::numeric_limits<double>::epsilon();

void appendProduct(Polynomial &sum, const Term &left, const Term &right, double factor, Span span)
{
    if (left.coefficient == 0 || right.coefficient == 0)
        return;
    Term term{left.factors, factor * left.coefficient * right.coefficient, span};
    for (int k = 0; k < right.degree(); ++k)
        term.multiplyBy(right.factors[k]);
    sum.terms.push_back(term);
}

void appendMultiple(Polynomial &sum, const Polynomial &polynomial, double factor)
{
    if (factor == 0)
        return;
    for (const Term &term : polynomial.terms)
        sum.terms.push_back({term.factors, factor * term.coefficient, term.span});
}

} // namespace

int Term::degree() const
{
    return int(std::ranges::find(factors, none) - factors.begin());
}

void Term::multiplyBy(int symbol)
{
    for (int &factor : factors) {
        if (symbol > factor)
            std::swap(symbol, factor);
    }
}

Polynomial Polynomial::ofSymbol(int symbol, Span span)
{
    return {{{{symbol, Term::none, Term::none, Term::none}, 1, span}}, 0};
}

int Polynomial::degree() const
{
    int highest = 0;
    for (const Term &term : terms)
        highest = std::max(highest, term.coefficient == 0 ? 0 : term.degree());
    return highest;
}

void Polynomial::add(const Polynomial &other, double sign)
{
    constant += sign * other.constant;
    appendMultiple(*this, other, sign);
}

void Polynomial::multiplyBy(double factor)
{
    constant *= factor;
    for (Term &term : terms)
        term.coefficient *= factor;
}

void Polynomial::divideBy(double divisor)
{
    constant /= divisor;
    for (Term &term : terms)
        term.coefficient /= divisor;
}

void Polynomial::collect()
{
    const auto before = [](const Term &left, const Term &right) { return left.factors < right.factors; };
    if (!std::is_sorted(terms.begin(), terms.end(), before))
        std::stable_sort(terms.begin(), terms.end(), before);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < terms.size();) {
        Term sum = terms[i];
        double size = std::abs(sum.coefficient);
        for (++i; i < terms.size() && terms[i].factors == sum.factors; ++i) {
            sum.coefficient += terms[i].coefficient;
            size += std::abs(terms[i].coefficient);
        }
        if (std::abs(sum.coefficient) < cancellationNoise * size)
            sum.coefficient = 0;
        terms[kept++] = sum;
    }
    terms.resize(kept);
}

Polynomial product(const Polynomial &left, const Polynomial &right, Span span)
{
    Polynomial result{{}, left.constant * right.constant};
    appendMultiple(result, left, right.constant);
    appendMultiple(result, right, left.constant);
    for (const Term &first : left.terms) {
        for (const Term &second : right.terms)
            appendProduct(result, first, second, 1, span);
    }
    return result;
}

Polynomial square(const Polynomial &base, Span span)
{
    const std::size_t count = base.terms.size();
    Polynomial result{{}, base.constant * base.constant};
    result.terms.reserve(count * (count + 3) / 2);
    for (std::size_t i = 0; i < count; ++i) {
        const Term &term = base.terms[i];
        if (base.constant != 0)
            result.terms.push_back({term.factors, 2 * base.constant * term.coefficient, term.span});
        for (std::size_t j = 0; j <= i; ++j)
            appendProduct(result, term, base.terms[j], i == j ? 1 : 2, span);
    }
    return result;
}

} // namespace qpx::algebra
