#pragma once

#include "core/problem/problem.h"

#include <QString>

#include <optional>

namespace qpx {

/// The two tables that hold a problem.
///     Variables:    name │ C │ p │ lower │ upper       a row for each variable
///     Constraints:  name │ A │ relation │ b            a row for each row of A
enum class Table { Variables, Constraints };
enum class Field { Name, C, P, Lower, Upper, A, Relation, B };

inline constexpr Index firstMatrixColumn = 1;

struct Cell {
    Table table = Table::Variables;
    Index row = 0, column = 0;
};

Index tableRows(const Problem &problem, Table table);
Index tableColumns(const Problem &problem, Table table);
Field fieldOf(const Problem &problem, Cell cell);
/// The bound or row that the cell belongs to.
std::optional<Origin> originOf(const Problem &problem, Cell cell);
/// For a message: "C(1, 2)", "b(3)".
QString cellName(const Problem &problem, Cell cell);

/// Absent for a name, a relation or a range.
std::optional<double> cellNumber(const Problem &problem, Cell cell);
/// What setCell() reads back exactly: "1/3", "<=", "[1 .. 4]".
QString cellText(const Problem &problem, Cell cell);

// Both keep C symmetric, and throw an InputError that names the cell.
void setCell(Problem &problem, Cell cell, const QString &text);
void setCell(Problem &problem, Cell cell, double number);

} // namespace qpx
