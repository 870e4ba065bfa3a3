#pragma once

#include "core/problem/linear_algebra.h"

#include <optional>
#include <string_view>
#include <vector>

namespace qpx {

/// MATLAB's operators and array builders. Each throws an InputError without a place.
/// All of a script's arrays draw on one budget, so that a short file cannot take much memory or time.
class ArrayOperations
{
public:
    explicit ArrayOperations(std::size_t scriptBytes);

    RowMatrix filled(double rows, double columns, double value);
    RowMatrix copy(const RowMatrix &array);
    RowMatrix transposed(const RowMatrix &array);
    /// One of + - * / ^ .* ./ .^
    RowMatrix combined(const RowMatrix &left, std::string_view sign, const RowMatrix &right);
    RowMatrix range(double first, double step, double last);
    RowMatrix besideEachOther(std::vector<RowMatrix> blocks);
    RowMatrix belowEachOther(std::vector<RowMatrix> blocks);
    /// Absent for a function or constant that is not known.
    std::optional<RowMatrix> call(std::string_view function, const std::vector<RowMatrix> &arguments);

private:
    void spend(double entries);
    RowMatrix product(const RowMatrix &left, const RowMatrix &right);
    RowMatrix sized(const std::vector<RowMatrix> &arguments, double value);
    RowMatrix diagonal(const RowMatrix &array, double offset);
    RowMatrix blockDiagonal(const std::vector<RowMatrix> &blocks);

    double m_budget;
};

/// Throws unless the array is 1 × 1.
double scalarOf(const RowMatrix &array);

} // namespace qpx
