#include "core/analysis/exact/rational.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace qpx {
namespace {

/// Of numerator times denominator. About one arbitrary double in a hundred is within rounding of so simple a fraction,
/// so a whole problem of them never is.
constexpr double simplestFractionSize = 1e12;
/// Expanding (x − 0.1)² and the like rounds a few times.
constexpr double recognitionTolerance = 4 * std::numeric_limits<double>::epsilon();
/// Beyond these a decimal is easier to read.
constexpr long longestNumerator = 999'999'999;
constexpr long longestDenominator = 999'999;
/// Keeps an elimination to about a millisecond.
constexpr std::size_t longestPivotBits = 256;

} // namespace

std::optional<Rational> recogniseRational(double value)
{
    const double size = std::abs(value);
    if (!(size <= simplestFractionSize))
        return std::nullopt;

    // The convergents of the continued fraction. Their terms stay below 2⁵³, so doubles hold them exactly.
    double numerator = 1, denominator = 0, lastNumerator = 0, lastDenominator = 1;
    for (double rest = size;;) {
        const double whole = std::floor(rest);
        lastNumerator = std::exchange(numerator, whole * numerator + lastNumerator);
        lastDenominator = std::exchange(denominator, whole * denominator + lastDenominator);
        if (!(std::max(numerator, 1.0) * denominator <= simplestFractionSize))
            return std::nullopt;
        if (std::abs(numerator / denominator - size) <= recognitionTolerance * size)
            return Rational(mpz_class(std::copysign(numerator, value)), mpz_class(denominator));
        rest = 1 / (rest - whole);
    }
}

bool isShort(const Rational &number)
{
    return abs(number.get_num()) <= longestNumerator && number.get_den() <= longestDenominator;
}

ExactNumber toExactNumber(const Rational &number)
{
    if (!isShort(number))
        return {number.get_d(), 0, 0};
    return {number.get_num().get_d() / number.get_den().get_d(), number.get_num().get_si(), number.get_den().get_si()};
}

std::vector<ExactNumber> toExactNumbers(const RationalVector &numbers)
{
    std::vector<ExactNumber> result(numbers.size());
    std::ranges::transform(numbers, result.begin(), toExactNumber);
    return result;
}

Rational dot(const RationalVector &left, const RationalVector &right)
{
    Rational sum;
    for (std::size_t j = 0; j < left.size(); ++j) {
        if (sgn(left[j]) != 0)
            sum += left[j] * right[j];
    }
    return sum;
}

std::optional<RationalMatrix> solveByElimination(RationalMatrix rows, std::size_t unknowns, std::size_t rightSides)
{
    std::vector<std::size_t> pivotColumns;
    for (std::size_t column = 0; column < unknowns; ++column) {
        const auto top = rows.begin() + std::ssize(pivotColumns);
        const auto found = std::find_if(top, rows.end(), [&](const RationalVector &row) { return row[column] != 0; });
        if (found == rows.end())
            continue;
        std::iter_swap(top, found);
        const Rational pivot = (*top)[column];
        if (mpz_sizeinbase(pivot.get_den_mpz_t(), 2) > longestPivotBits)
            return std::nullopt;
        for (Rational &entry : *top)
            entry /= pivot;
        for (RationalVector &row : rows) {
            if (&row == &*top || row[column] == 0)
                continue;
            const Rational factor = row[column];
            for (std::size_t j = column; j < row.size(); ++j)
                row[j] -= factor * (*top)[j];
        }
        pivotColumns.push_back(column);
    }

    RationalMatrix solution(unknowns, RationalVector(rightSides));
    for (std::size_t r = 0; r < rows.size(); ++r) {
        for (std::size_t k = 0; k < rightSides; ++k) {
            if (r < pivotColumns.size())
                solution[pivotColumns[r]][k] = rows[r][unknowns + k];
            else if (rows[r][unknowns + k] != 0)
                return std::nullopt;
        }
    }
    return solution;
}

} // namespace qpx
