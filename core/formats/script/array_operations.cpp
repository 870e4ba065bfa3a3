#include "core/formats/script/array_operations.h"

#include "core/formats/file_terms.h"
#include "core/formats/text/scanning.h"
#include "core/problem/count_text.h"
#include "core/problem/limits.h"

#include <cmath>
#include <numbers>

namespace qpx {
namespace {

std::string sizeInWords(const RowMatrix &array)
{
    return sizeText(array.rows(), array.cols());
}

double applySign(double left, char sign, double right)
{
    switch (sign) {
    case '+':
        return left + right;
    case '-':
        return left - right;
    case '*':
        return left * right;
    case '/':
        return left / right;
    default:
        return std::pow(left, right);
    }
}

void dropEmptyBlocks(std::vector<RowMatrix> &blocks)
{
    std::erase_if(blocks, [](const RowMatrix &block) { return block.size() == 0; });
}

} // namespace

double scalarOf(const RowMatrix &array)
{
    if (array.size() != 1)
        throw InputError("One number is needed where an array of " + sizeInWords(array) + " stands.");
    return array(0, 0);
}

ArrayOperations::ArrayOperations(std::size_t scriptBytes)
    // Room to build the largest problem in a few moves, and to copy whatever the script spells out.
    : m_budget(4.0 * maxMatrixEntries + 4.0 * static_cast<double>(scriptBytes))
{
}

void ArrayOperations::spend(double entries)
{
    if (entries > m_budget)
        throw InputError(
            "The script computes too much. The limit is 200,000,000 entries in all; save the arrays as a .mat file.");
    m_budget -= entries;
}

RowMatrix ArrayOperations::filled(double rows, double columns, double value)
{
    if (rows < 0 || columns < 0 || rows != std::floor(rows) || columns != std::floor(columns))
        throw InputError("A size must be a whole number, 0 or more.");
    requireArrayWithinLimits(rows, columns);
    spend(std::max({rows * columns, rows, columns}));
    return RowMatrix::Constant(static_cast<Index>(rows), static_cast<Index>(columns), value);
}

RowMatrix ArrayOperations::copy(const RowMatrix &array)
{
    spend(static_cast<double>(std::max({array.size(), array.rows(), array.cols()})));
    return array;
}

RowMatrix ArrayOperations::transposed(const RowMatrix &array)
{
    RowMatrix result = filled(array.cols(), array.rows(), 0);
    result = array.transpose();
    return result;
}

RowMatrix ArrayOperations::product(const RowMatrix &left, const RowMatrix &right)
{
    if (left.cols() != right.rows())
        throw InputError("Arrays of " + sizeInWords(left) + " and " + sizeInWords(right) + " cannot be multiplied.");
    RowMatrix result = filled(left.rows(), right.cols(), 0);
    spend(static_cast<double>(result.size()) * static_cast<double>(left.cols()));
    for (Index i = 0; i < left.rows(); ++i) {
        for (Index k = 0; k < left.cols(); ++k)
            result.row(i) += left(i, k) * right.row(k);
    }
    return result;
}

RowMatrix ArrayOperations::combined(const RowMatrix &left, std::string_view sign, const RowMatrix &right)
{
    const bool leftScalar = left.size() == 1;
    const bool rightScalar = right.size() == 1;
    if (sign == "*" && !leftScalar && !rightScalar)
        return product(left, right);
    if (sign == "/" || sign == "^")
        scalarOf(right);
    if (sign == "^")
        scalarOf(left);
    if (!leftScalar && !rightScalar && (left.rows() != right.rows() || left.cols() != right.cols()))
        throw InputError("The two sides of " + std::string(sign) + " are " + sizeInWords(left) + " and "
                         + sizeInWords(right) + ".");
    RowMatrix result = copy(leftScalar ? right : left);
    for (Index k = 0; k < result.size(); ++k)
        result(k) = applySign(left(leftScalar ? 0 : k), sign.back(), right(rightScalar ? 0 : k));
    return result;
}

RowMatrix ArrayOperations::range(double first, double step, double last)
{
    constexpr double endTolerance = 1e-10; // In steps: 0:0.1:0.3 reaches its end despite rounding.
    const double count = step == 0 ? 0 : std::floor((last - first) / step + endTolerance) + 1;
    RowMatrix result = filled(1, std::max(count, 0.0), 0);
    for (Index k = 0; k < result.size(); ++k)
        result(k) = first + static_cast<double>(k) * step;
    return result;
}

RowMatrix ArrayOperations::besideEachOther(std::vector<RowMatrix> blocks)
{
    dropEmptyBlocks(blocks);
    if (blocks.size() <= 1)
        return blocks.empty() ? RowMatrix() : std::move(blocks.front());
    Index columns = 0;
    for (const RowMatrix &block : blocks) {
        if (block.rows() != blocks.front().rows())
            throw InputError("Blocks of " + sizeInWords(blocks.front()) + " and " + sizeInWords(block)
                             + " cannot stand side by side.");
        columns += block.cols();
    }
    RowMatrix result = filled(blocks.front().rows(), columns, 0);
    columns = 0;
    for (const RowMatrix &block : blocks) {
        result.middleCols(columns, block.cols()) = block;
        columns += block.cols();
    }
    return result;
}

RowMatrix ArrayOperations::belowEachOther(std::vector<RowMatrix> blocks)
{
    dropEmptyBlocks(blocks);
    if (blocks.size() <= 1)
        return blocks.empty() ? RowMatrix() : std::move(blocks.front());
    Index rows = 0;
    for (const RowMatrix &block : blocks) {
        if (block.cols() != blocks.front().cols())
            throw InputError("Row " + std::to_string(rows + 1) + " has " + counted(block.cols(), "entry", "entries")
                             + ", but row 1 has " + std::to_string(blocks.front().cols()) + ".");
        rows += block.rows();
    }
    RowMatrix result = filled(rows, blocks.front().cols(), 0);
    rows = 0;
    for (const RowMatrix &block : blocks) {
        result.middleRows(rows, block.rows()) = block;
        rows += block.rows();
    }
    return result;
}

RowMatrix ArrayOperations::sized(const std::vector<RowMatrix> &arguments, double value)
{
    if (arguments.empty())
        return filled(1, 1, value);
    if (arguments.size() == 1 && arguments[0].size() == 2)
        return filled(arguments[0](0), arguments[0](1), value);
    if (arguments.size() > 2)
        throw InputError("An array may have at most two dimensions.");
    return filled(scalarOf(arguments.front()), scalarOf(arguments.back()), value);
}

RowMatrix ArrayOperations::diagonal(const RowMatrix &array, double offset)
{
    if (array.rows() != 1 && array.cols() != 1) {
        if (offset != 0)
            throw InputError("Only the main diagonal of a matrix can be taken.");
        RowMatrix result = filled(std::min(array.rows(), array.cols()), 1, 0);
        result.col(0) = array.diagonal();
        return result;
    }
    const double side = static_cast<double>(array.size()) + std::abs(offset);
    RowMatrix result = filled(side, side, 0);
    const auto shift = static_cast<Index>(offset);
    for (Index k = 0; k < array.size(); ++k)
        result(k + std::max<Index>(-shift, 0), k + std::max<Index>(shift, 0)) = array(k);
    return result;
}

RowMatrix ArrayOperations::blockDiagonal(const std::vector<RowMatrix> &blocks)
{
    Index rows = 0, columns = 0;
    for (const RowMatrix &block : blocks) {
        rows += block.rows();
        columns += block.cols();
    }
    RowMatrix result = filled(rows, columns, 0);
    rows = columns = 0;
    for (const RowMatrix &block : blocks) {
        if (block.size() > 0)
            result.block(rows, columns, block.rows(), block.cols()) = block;
        rows += block.rows();
        columns += block.cols();
    }
    return result;
}

std::optional<RowMatrix> ArrayOperations::call(std::string_view function, const std::vector<RowMatrix> &arguments)
{
    const std::pair<std::string_view, double> fillers[] = {{"zeros", 0},
                                                           {"ones", 1},
                                                           {"inf", infinity},
                                                           {"nan", std::numeric_limits<double>::quiet_NaN()},
                                                           {"pi", std::numbers::pi}};
    for (const auto &[name, value] : fillers) {
        if (sameWord(function, name))
            return sized(arguments, value);
    }
    if (isOneOf(function, {"eye", "speye"})) {
        RowMatrix result = sized(arguments, 0);
        result.diagonal().setOnes();
        return result;
    }
    if (sameWord(function, "blkdiag"))
        return blockDiagonal(arguments);
    if (arguments.empty() || arguments.size() > 2)
        return {};
    const RowMatrix &array = arguments.front();
    const double second = arguments.size() == 2 ? scalarOf(arguments.back()) : 0;
    if (sameWord(function, "diag"))
        return diagonal(array, second);
    if (sameWord(function, "size") && (second == 1 || second == 2))
        return filled(1, 1, second == 1 ? array.rows() : array.cols());
    if (arguments.size() == 2)
        return {};
    if (sameWord(function, "size"))
        return besideEachOther({filled(1, 1, array.rows()), filled(1, 1, array.cols())});
    if (sameWord(function, "numel"))
        return filled(1, 1, array.size());
    if (sameWord(function, "length"))
        return filled(1, 1, array.size() == 0 ? 0 : std::max(array.rows(), array.cols()));
    if (sameWord(function, "transpose"))
        return transposed(array);
    if (sameWord(function, "sqrt"))
        return copy(array).cwiseSqrt();
    if (isOneOf(function, {"sparse", "full", "double"}))
        return copy(array);
    return {};
}

} // namespace qpx
