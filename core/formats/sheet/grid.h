#pragma once

#include "core/formats/sheet/cell_reader.h"

#include <map>

namespace qpx {

/// A rectangle of cells, as copied from a spreadsheet or saved without names. Blank rows are left out.
struct Grid {
    RowMatrix values; ///< NaN where a cell is empty or holds a word.
    /// The cells that are neither empty nor a number, by row and column: names, relations, mistakes.
    std::map<std::pair<Index, Index>, QString> words;
    std::vector<Index> sourceRows; ///< Where each row stood in the text, from 0.
    QStringList notes;

    Place placeOf(Index row, Index column) const { return sheetPlace(sourceRows[row], column); }
    /// Throws an InputError that names the cell unless it holds a number.
    double number(Index row, Index column) const;
};

/// Cells parted by tabs, semicolons, commas or blanks; with decimal commas, fractions, percentages and inf.
/// A spreadsheet copies with tabs, so one column of "0,5" is decimals by default. Throws InputError.
Grid readGrid(const QString &text, LoneComma loneComma = LoneComma::IsDecimal, const ReadControl &control = {});

} // namespace qpx
