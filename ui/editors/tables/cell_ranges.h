#pragma once

#include "ui/editors/tables/problem_cells.h"

#include <QRect>
#include <QStringList>

namespace qpx {

/// Cells parted by tabs, at full precision, in a form that a spreadsheet takes for neither formulas nor dates.
QString copyCells(const Problem &problem, Table table, const QRect &cells);

struct PastedCells {
    QRect cells;       ///< Those that were written.
    QStringList notes; ///< What was added or assumed.
};

/// Writes a spreadsheet's cells from `corner` on, and adds the variables and rows that they need. A first row of words
/// names the variables, and a first column of words the rows. Throws an InputError that names the cell, and may
/// then have written some.
PastedCells pasteCells(Problem &problem, Cell corner, const QString &text);

} // namespace qpx
