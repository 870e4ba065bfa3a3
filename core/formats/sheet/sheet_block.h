#pragma once

#include "core/formats/arrays/conventions.h"
#include "core/formats/sheet/cell_reader.h"

#include <span>

namespace qpx {

/// The numbers beside or below one name in a sheet, gathered row by row. They must fill a rectangle.
struct SheetBlock {
    SheetBlock(std::string_view name, Index row, Index column);

    NamedArray array;
    std::optional<ArrayRole> role; ///< Absent for a name that no convention has.
    Index labelRow, labelColumn;
    Index firstColumn = 0, lastRow = -1; ///< Of its numbers.
    std::vector<std::string> headings, rowNames;
    bool hasRelations = false;

    bool hasNumbers() const { return array.rows > 0; }
    bool holdsConstraints() const { return role == ArrayRole::Rows || role == ArrayRole::EqualityRows; }
    /// One past the last column that it occupies.
    Index endColumn() const { return std::max(labelColumn + 1, firstColumn + array.columns); }

    /// Takes the cells from its first number in a row to its last. `previousRow` is the last that held any number.
    void addRow(std::span<const SheetCell> cells, Index row, Index column, Index previousRow);
    [[noreturn]] void refuseCell(const SheetCell &cell, Index row, Index column) const;
};

/// The name in a label such as "b =", "Matrix A", "# C" or "p (cost)".
std::string_view labelName(std::string_view text);
/// Whether a word is a number gone wrong, such as 1O, NaN or #DIV/0!, rather than a name or a remark.
bool isSpoiltNumber(std::string_view word);

} // namespace qpx
