#include "core/formats/sheet/lone_array.h"

#include "core/formats/arrays/assembly.h"
#include "core/formats/arrays/npy_reader.h"
#include "core/formats/detection.h"
#include "core/formats/file_terms.h"
#include "core/formats/sheet/grid.h"
#include "core/formats/sheet/sheet_block.h"
#include "core/formats/text/decoding.h"
#include "core/problem/edits.h"

namespace qpx {
namespace {

/// The numbers of a grid without the words around them.
struct LoneTable {
    RowMatrix numbers;
    std::vector<std::string> rowNames; ///< Empty, or one for each row.
    std::vector<Relation> relations;   ///< Likewise; they stood before the last column.
    QStringList notes;

    bool isVector() const { return numbers.rows() == 1 || numbers.cols() == 1; }
    std::string shape() const { return sizeText(numbers.rows(), numbers.cols()); }
};

std::string gridWord(const Grid &grid, Index row, Index column)
{
    const auto word = grid.words.find({row, column});
    return word == grid.words.end() ? "" : word->second.toStdString();
}

/// Whether a part of the grid holds only names and blanks.
bool holdsOnlyLabels(const Grid &grid, Index row, Index column, Index rows, Index columns)
{
    for (Index i = row; i < row + rows; ++i) {
        for (Index j = column; j < column + columns; ++j) {
            if (!std::isnan(grid.values(i, j)) || isSpoiltNumber(gridWord(grid, i, j)))
                return false;
        }
    }
    return true;
}

LoneTable tableIn(const Grid &grid)
{
    Index top = 0, left = 0, right = grid.values.cols();
    while (top < grid.values.rows() && holdsOnlyLabels(grid, top, 0, 1, right))
        ++top;
    const Index rows = grid.values.rows() - top;
    if (rows == 0)
        throw InputError("The file holds no numbers.");
    while (holdsOnlyLabels(grid, top, left, rows, 1))
        ++left;
    while (holdsOnlyLabels(grid, top, right - 1, rows, 1))
        --right;
    const bool hasRelations = right - left > 2 && relationFrom(gridWord(grid, top, right - 2));
    LoneTable table{RowMatrix(rows, right - left - (hasRelations ? 1 : 0)), {}, {}, grid.notes};
    for (Index i = 0; i < rows; ++i) {
        for (Index j = 0; j < table.numbers.cols(); ++j)
            table.numbers(i, j) = grid.number(top + i, j + 1 == table.numbers.cols() ? right - 1 : left + j);
        if (left > 0)
            table.rowNames.push_back(gridWord(grid, top + i, left - 1));
        if (!hasRelations)
            continue;
        const std::optional<Relation> relation = relationFrom(gridWord(grid, top + i, right - 2));
        if (!relation)
            throw InputError("This cell must hold <=, >= or =.", grid.placeOf(top + i, right - 2));
        table.relations.push_back(*relation);
    }
    return table;
}

LoneTable tableInNpy(const QByteArray &bytes)
{
    ArrayBudget budget;
    const NamedArray array = readNpyArray(viewOf(bytes), {}, budget);
    if (array.fault)
        throw InputError(*array.fault);
    if (array.size() == 0)
        throw InputError("The file holds no numbers.");
    return {array.matrix(), {}, {}, {}};
}

LoneTable readLoneTable(const QByteArray &bytes, bool wantsVector, const ReadControl &control)
{
    const std::optional<BinaryFormat> format = binaryFormatOf(viewOf(bytes), {});
    if (format == BinaryFormat::Npy)
        return tableInNpy(bytes);
    if (format)
        throw InputError("One array can be read from CSV, plain text or .npy. Save a workbook's sheet as CSV; open a "
                         ".mat or .npz file whole.");
    const DecodedText decoded = decodeText(bytes);
    const QString text = QString::fromUtf8(decoded.utf8);
    // Lines such as "1,5" are one column of decimals where a vector is wanted, unless there is only one of them.
    Grid grid = readGrid(text, LoneComma::Separates, control);
    const Index rowsWithNumbers = (!grid.values.array().isNaN()).rowwise().any().count();
    if (wantsVector && rowsWithNumbers > 1 && grid.values.cols() == 2)
        grid = readGrid(text, LoneComma::IsDecimal, control);
    LoneTable table = tableIn(grid);
    table.notes = decoded.notes + table.notes;
    return table;
}

std::set<Index> indicesPast(Index kept, Index count)
{
    std::set<Index> indices;
    for (Index i = kept; i < count; ++i)
        indices.insert(indices.end(), i);
    return indices;
}

Problem resizedProblem(const Problem &old, Index n, Index m)
{
    Problem problem = withoutVariablesAndRows(old, indicesPast(n, old.variableCount()), indicesPast(m, old.rowCount()));
    growProblem(problem, n, m);
    return problem;
}

void placeLoneRows(Problem &problem, const LoneTable &table, bool hasSides)
{
    const Index n = problem.variableCount();
    problem.A = table.numbers.leftCols(n);
    problem.rowNames = table.rowNames;
    problem.rowNames.resize(problem.rowCount());
    std::erase_if(problem.switchedOff, [](const Origin &origin) { return origin.kind == Origin::Kind::Row; });
    for (Index i = 0; i < problem.rowCount(); ++i) {
        const double kept = std::isfinite(problem.upper(i)) ? problem.upper(i) : 0;
        problem.lower(i) = -infinity;
        problem.upper(i) = infinity;
        applyRelation(table.relations.empty() ? Relation::AtMost : table.relations[i],
                      hasSides ? table.numbers(i, n) : kept, problem.lower(i), problem.upper(i));
    }
}

void placeLoneVector(Problem &problem, LonePart part, const Vector &values)
{
    const Vector limits = values.unaryExpr(&limitFrom);
    if (part == LonePart::p) {
        problem.p = values;
    } else if (part == LonePart::b) {
        problem.lower.setConstant(-infinity);
        problem.upper = limits;
    } else {
        (part == LonePart::LowerBounds ? problem.lb : problem.ub) = limits;
    }
}

} // namespace

Reading withLoneArray(const Problem &problem, LonePart part, const QByteArray &bytes, const ReadControl &control)
{
    const bool isQuadratic = part == LonePart::C || part == LonePart::H;
    const bool isRows = part == LonePart::A || part == LonePart::AWithB;
    const LoneTable table = readLoneTable(bytes, !isQuadratic && !isRows, control);
    const RowMatrix &numbers = table.numbers;
    const bool hasSides = part == LonePart::AWithB || !table.relations.empty();
    if (hasSides && !isRows)
        throw InputError("The rows hold relations, so they are constraints. Import them as A and b.");
    if (isQuadratic && numbers.rows() != numbers.cols())
        throw InputError("The numbers are " + table.shape() + ", but the matrix must be square.");
    if (!isQuadratic && !isRows && !table.isVector())
        throw InputError("The numbers are " + table.shape() + ", but a vector must be one row or one column.");

    Index n = problem.variableCount();
    Index m = isRows ? numbers.rows() : problem.rowCount();
    if (isQuadratic || isRows)
        n = numbers.cols() - (hasSides ? 1 : 0);
    else
        (part == LonePart::b ? m : n) = numbers.size();
    Reading reading{resizedProblem(problem, n, m), {}, QString::fromStdString(table.shape()), table.notes};
    if (isQuadratic) {
        reading.problem.C = (part == LonePart::H ? 0.5 : 1) * numbers.transpose();
        if (symmetrise(reading.problem.C))
            reading.notes << "The matrix is not symmetric, and was replaced by its symmetric part.";
    } else if (isRows) {
        placeLoneRows(reading.problem, table, hasSides);
    } else {
        placeLoneVector(reading.problem, part, Eigen::Map<const Vector>(numbers.data(), numbers.size()));
    }
    validate(reading.problem);

    if (n != problem.variableCount())
        reading.notes << QString("The number of variables went from %1 to %2; import the other parts too.")
                             .arg(problem.variableCount())
                             .arg(n);
    if (part == LonePart::b && m != problem.rowCount())
        reading.notes << QString("The number of rows went from %1 to %2; import A too.").arg(problem.rowCount()).arg(m);
    if (part == LonePart::b || (isRows && table.relations.empty()))
        reading.notes << (isRows && !hasSides ? "The rows read Ax ≤ b, with b as it was." : "The rows read Ax ≤ b.");
    if (isRows && (reading.problem.lb.array().isFinite().any() || reading.problem.ub.array().isFinite().any()))
        reading.notes << "The bounds on the variables still hold.";
    return reading;
}

} // namespace qpx
