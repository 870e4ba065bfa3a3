#pragma once

#include "core/analysis/exact/exact_number.h"

#include <gmpxx.h>

#include <optional>

// Only this folder's sources include this header, which keeps GMP out of the rest of the program.

namespace qpx {

using Rational = mpq_class;
using RationalVector = std::vector<Rational>;
using RationalMatrix = std::vector<RationalVector>; ///< By rows.

/// The simple fraction that a person must have meant by this double, such as 1/10 for 0.1.
std::optional<Rational> recogniseRational(double value);

bool isShort(const Rational &number);
ExactNumber toExactNumber(const Rational &number);
std::vector<ExactNumber> toExactNumbers(const RationalVector &numbers);

Rational dot(const RationalVector &left, const RationalVector &right);

/// Solves MY = R, given the rows of [M R] and the number of M's columns. Unknowns that the equations leave free are 0.
/// Absent if the equations contradict each other, or if the numbers outgrow any hope of a short answer.
std::optional<RationalMatrix> solveByElimination(RationalMatrix rows, std::size_t unknowns, std::size_t rightSides);

} // namespace qpx
