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
    ExactNumber negated() const { return {-value, -numerator, denominator}; }
    ExactNumber magnitude() const { return value < 0 ? negated() : *this; }
    ExactNumber doubled() const
    {
        return denominator % 2 == 0 ? ExactNumber{2 * value, numerator, denominator / 2}
                                    : ExactNumber{2 * value, 2 * numerator, denominator};
    }

    friend bool operator==(const ExactNumber &, const ExactNumber &) = default;
};

/// A value of u with all that follows from it. Every entry of u and x is short.
struct ExactPoint {
    std::vector<ExactNumber> u, x, slack;
    std::vector<ExactNumber> push; ///< Aᵀu.
    ExactNumber objective, bound;  ///< Q(x) and the dual bound, in the user's sense and with the constant.
    ExactNumber phi;
};

/// The numbers of a Step.
struct ExactStep {
    struct Probe {
        ExactNumber u, phiChange;
    };
    ExactNumber before, after, slack, phiChange;
    ExactNumber stepLength;
    std::vector<Probe> probes; ///< Empty unless the step length is short.
};

} // namespace qpx
