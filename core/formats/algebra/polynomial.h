#pragma once

#include "core/formats/algebra/span.h"

#include <array>
#include <cstdint>
#include <vector>

namespace qpx::algebra {

/// Terms above degree 2 are carried this far, since they may cancel, as in (x + 1)³ − x³.
inline constexpr int highestDegree = 4;

struct Term {
    static constexpr int none = -1;

    std::array<int, highestDegree> factors{none, none, none, none}; ///< Symbols, falling, and then `none`.
    double coefficient = 0;
    Span span; ///< The product that it came from.

    int degree() const;
    void multiplyBy(int symbol);
};

/// A sum of terms in the symbols of a text. A term stays when its coefficient is 0, so that "0 x" still names x.
struct Polynomial {
    std::vector<Term> terms;
    double constant = 0;

    static Polynomial ofSymbol(int symbol, Span span);

    bool isConstant() const { return terms.empty(); }
    /// Of the terms that are not 0.
    int degree() const;
    void add(const Polynomial &other, double sign);
    void multiplyBy(double factor);
    void divideBy(double divisor);
    /// Makes one term of those with the same factors.
    void collect();
};

/// Both must be collected, and their degrees must not add up to more than the highest.
Polynomial product(const Polynomial &left, const Polynomial &right, Span span);
Polynomial square(const Polynomial &base, Span span);

} // namespace qpx::algebra
