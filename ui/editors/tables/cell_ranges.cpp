#include "ui/editors/tables/cell_ranges.h"

#include "core/formats/file_terms.h"
#include "core/formats/sheet/grid.h"
#include "core/problem/edits.h"
#include "core/problem/number_text.h"
#include "core/problem/plain_names.h"
#include "ui/style/math_text.h"

#include <QCoreApplication>

#include <cmath>

namespace qpx {
namespace {

QString spreadsheetCell(const Problem &problem, Cell cell)
{
    if (const std::optional<double> number = cellNumber(problem, cell)) // A hyphen before a word would start a formula.
        return *number == -infinity ? "−inf" : QString::fromStdString(exactText(*number));
    const QString text = cellText(problem, cell);
    return fieldOf(problem, cell) == Field::Name ? QString::fromStdString(csvField(text.simplified().toStdString()))
                                                 : text;
}

class CellPaster
{
    Q_DECLARE_TR_FUNCTIONS(Cells)

public:
    CellPaster(Problem &problem, Cell corner, Grid grid)
        : m_problem(problem)
        , m_corner(corner)
        , m_grid(std::move(grid))
        , m_notes(m_grid.notes)
    {
    }

    PastedCells run()
    {
        if (m_grid.values.size() == 0)
            throw InputError(tr("There are no cells to paste.").toStdString());
        findHeadings();
        turnSingleRow();
        grow();
        for (Index i = 0; i < rows(); ++i) {
            for (Index j = 0; j < columns(); ++j)
                write(i, j);
        }
        nameVariables();
        if (m_symmetrised)
            m_notes << tr("The pasted C was not symmetric, and is taken as (C + Cᵀ)/2.");
        return {QRect(int(m_corner.column), int(m_corner.row), int(columns()), int(rows())), m_notes};
    }

private:
    Index rows() const { return m_grid.values.rows() - m_headRows; }
    Index columns() const { return m_grid.values.cols(); }
    double number(Index i, Index j) const { return m_grid.values(i + m_headRows, j); }
    QString word(Index i, Index j) const
    {
        const auto found = m_grid.words.find({i + m_headRows, j});
        return found == m_grid.words.end() ? QString() : found->second;
    }
    bool isRelation(Index i, Index j) const { return word(i, j) == "in" || relationFrom(word(i, j).toStdString()); }

    void findHeadings()
    {
        const auto &values = m_grid.values;
        if (rows() > 1 && values.row(0).array().isNaN().all() && !values.row(1).array().isNaN().all())
            m_headRows = 1;
        const bool namesFirst = values.col(0).array().isNaN().all() && !isRelation(0, 0);
        if (m_corner.column == firstMatrixColumn && namesFirst && columns() > 1)
            m_corner.column = 0;
        else if (m_corner.column == 0 && !values.col(0).tail(rows()).hasNaN())
            m_corner.column = firstMatrixColumn;
    }

    /// A vector that was written as a row, and has no room across.
    void turnSingleRow()
    {
        const Field field = fieldOf(m_problem, m_corner);
        const bool isVector = field == Field::P || field == Field::Lower || field == Field::Upper || field == Field::B;
        if (!isVector || m_grid.values.rows() > 1 || columns() == 1 || !m_grid.words.empty())
            return;
        const bool fitsAcross = m_corner.column + columns() <= tableColumns(m_problem, m_corner.table);
        if (fitsAcross && (field != Field::P || m_grid.values.array().isInf().any()))
            return;
        m_grid.values = RowMatrix(m_grid.values.transpose());
        m_notes << tr("The row was pasted down the column.");
    }

    /// The variables that the constraints' cells reach. A column of relations marks the end of A.
    Index variablesAcross() const
    {
        const Index start = m_corner.column - firstMatrixColumn;
        for (Index j = start < 0 ? 1 : 0; j < columns(); ++j) {
            if (!isRelation(0, j))
                continue;
            if (start + j < m_problem.variableCount())
                throw InputError(tr("The pasted rows reach %1 of the %2 variables before their relation. Fill in the "
                                    "rest, or remove variables first.")
                                     .arg(start + j)
                                     .arg(m_problem.variableCount())
                                     .toStdString());
            return start + j;
        }
        return start + columns();
    }

    void grow()
    {
        const Index n = m_problem.variableCount(), m = m_problem.rowCount();
        const bool startsInMatrix = m_corner.column < firstMatrixColumn + n;
        Index variables = n, constraintRows = m;
        if (m_corner.table == Table::Variables) {
            variables = std::max(n, m_corner.row + rows());
        } else {
            constraintRows = std::max(m, m_corner.row + rows());
            variables = startsInMatrix ? std::max(n, variablesAcross()) : n;
        }
        growProblem(m_problem, variables, constraintRows);
        if (!startsInMatrix)
            m_corner.column += variables - n;
        if (const Index room = tableColumns(m_problem, m_corner.table) - m_corner.column; columns() > room)
            throw InputError(
                tr("The pasted cells are %1 wide, but there is room for %2.").arg(columns()).arg(room).toStdString());
        if (variables > n)
            m_notes << tr("The variables grew from %1 to %2.").arg(countText(n), countText(variables));
        if (constraintRows > m)
            m_notes << tr("The rows grew from %1 to %2.").arg(countText(m), countText(constraintRows));
    }

    /// The pasted number across C's diagonal, or NaN.
    double mirrorImage(Cell cell) const
    {
        const Index i = cell.column - firstMatrixColumn - m_corner.row,
                    j = cell.row + firstMatrixColumn - m_corner.column;
        return i >= 0 && i < rows() && j >= 0 && j < columns() ? number(i, j) : std::nan("");
    }

    void write(Index i, Index j)
    {
        const Cell cell{m_corner.table, m_corner.row + i, m_corner.column + j};
        const Field field = fieldOf(m_problem, cell);
        const double value = number(i, j);
        const double mirror = field == Field::C ? mirrorImage(cell) : std::nan("");
        if (field == Field::Name && cell.table == Table::Variables) {
            if (!word(i, j).isEmpty())
                m_names.emplace_back(cell.row, word(i, j));
        } else if (std::isnan(value)) {
            if (!word(i, j).isEmpty() || std::isnan(mirror)) // One triangle of C stands for both.
                setCell(m_problem, cell, word(i, j));
        } else if (!std::isnan(mirror) && mirror != value) {
            m_symmetrised = true;
            setCell(m_problem, cell, (value + mirror) / 2);
        } else {
            const bool isLimit = field == Field::Lower || field == Field::Upper || field == Field::B;
            setCell(m_problem, cell, isLimit ? limitFrom(value) : value);
        }
    }

    void nameVariables()
    {
        const bool namedByRows = !m_names.empty();
        for (Index j = 0; j < columns() && m_headRows > 0 && !namedByRows; ++j) {
            const Field field = fieldOf(m_problem, {m_corner.table, 0, m_corner.column + j});
            if ((field == Field::C || field == Field::A) && !word(-1, j).isEmpty())
                m_names.emplace_back(m_corner.column + j - firstMatrixColumn, word(-1, j));
        }
        if (m_headRows > 0)
            m_notes << tr("The first row was taken as headings.");
        for (const auto &[variable, name] : m_names) // So that two variables may exchange their names.
            m_problem.variableNames[variable].clear();
        for (const auto &[variable, name] : m_names)
            setCell(m_problem, {Table::Variables, variable, 0}, name);
    }

    Problem &m_problem;
    Cell m_corner;
    Grid m_grid;
    QStringList m_notes;
    Index m_headRows = 0;
    std::vector<std::pair<Index, QString>> m_names;
    bool m_symmetrised = false;
};

} // namespace

QString copyCells(const Problem &problem, Table table, const QRect &cells)
{
    QString text;
    for (int i = cells.top(); i <= cells.bottom(); ++i) {
        for (int j = cells.left(); j <= cells.right(); ++j) {
            text += spreadsheetCell(problem, {table, i, j});
            text += j < cells.right() ? '\t' : '\n';
        }
    }
    return text;
}

PastedCells pasteCells(Problem &problem, Cell corner, const QString &text)
{
    // Cells from a spreadsheet are parted by tabs alone, whatever blanks or commas their names hold.
    const bool onlyNames = corner.column == 0 && (text.trimmed() + ' ').front().isLetter();
    const QString cells = onlyNames || text.contains('\t') ? "sep=\t\n" + text : text;
    return CellPaster(problem, corner, readGrid(cells)).run();
}

} // namespace qpx
