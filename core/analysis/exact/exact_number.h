#pragma once

#include <cstdint>
#include <vector>

namespace qpx {

/// A number found in exact arithmetic: a fraction in lowest terms if that is short enough to read, else only its value.
struct ExactNumber {
    double value = 0;
    std::int64_t numerator = 0;
    std::int64_t denominator = 0; ///< Positive, or 0 where the fraction is too long.

    bool isShort() const { return denominator != 0; }
    ExactNumber magnitude() const { return value < 0 ? ExactNumber{-value, -numerator, denominator} : *this; }

    friend bool operator==(const ExactNumber &, const ExactNumber &) = default;
};

/// A value of u with all that follows from it. Every entry of u and x is short.
struct ExactPoint {
    std::vector<ExactNumber> u, x, slack;
    ExactNumber objective, bound; ///< Q(x) and the dual bound, in the user's sense and with the constant.
    ExactNumber phi;
};

/// The numbers of a Step.
struct ExactStep {
    ExactNumber before, after, slack, phiChange;
};

} // namespace qpx
