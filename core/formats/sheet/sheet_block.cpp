#include "core/formats/sheet/sheet_block.h"

#include "core/formats/file_terms.h"
#include "core/formats/text/scanning.h"

#include <algorithm>

namespace qpx {

SheetBlock::SheetBlock(std::string_view name, Index row, Index column)
    : role(usualRole(name))
    , labelRow(row)
    , labelColumn(column)
{
    array.name = name;
    array.place = sheetPlace(row, column);
    if (role && holdsWords(*role))
        role.reset();
}

void SheetBlock::addRow(std::span<const SheetCell> cells, Index row, Index column, Index previousRow)
{
    const Index count = std::ssize(cells);
    if (!hasNumbers()) {
        firstColumn = column;
        array.columns = count;
    } else if (lastRow != previousRow) {
        refuseCell({}, previousRow, firstColumn);
    } else if (column != firstColumn) {
        refuseCell({}, column > firstColumn ? row : lastRow, std::min(column, firstColumn));
    } else if (count != array.columns) {
        refuseCell({}, count < array.columns ? row : lastRow, column + std::min(count, array.columns));
    }
    requireArrayWithinLimits(static_cast<double>(array.rows + 1), static_cast<double>(count), array.place);
    for (Index j = 0; j < count; ++j) {
        if (!cells[j].number)
            refuseCell(cells[j], row, column + j);
        array.values.push_back(*cells[j].number);
    }
    ++array.rows;
    lastRow = row;
}

void SheetBlock::refuseCell(const SheetCell &cell, Index row, Index column) const
{
    throw InputError(cell.isEmpty() ? "This cell of " + array.name + " is empty. Write 0 if that is meant."
                                    : inQuotes(cell.text) + " is not a number.",
                     sheetPlace(row, column));
}

std::string_view labelName(std::string_view text)
{
    std::string_view name = text.substr(text.starts_with('#') ? 1 : 0);
    name = name.substr(0, name.find_first_of(":=(["));
    std::string_view rest = name;
    std::string_view first = takeWord(rest);
    std::string_view second = takeWord(rest);
    if (isOneOf(first, {"matrix", "vector"}))
        std::swap(first, second);
    const bool isAlone = second.empty() || (isOneOf(second, {"matrix", "vector"}) && takeWord(rest).empty());
    if (isAlone && usualRole(first))
        return first;
    return text.size() > 1 && (text.ends_with(':') || text.ends_with('='))
               ? withoutBlanks(text.substr(0, text.size() - 1))
               : text;
}

bool isSpoiltNumber(std::string_view word)
{
    if (isOneOf(word, {"NaN", "NA", "N/A", "#N/A", "null", "None"}) || word.starts_with("Err:") || word.starts_with("≤")
        || word.starts_with("≥"))
        return true;
    if (word.starts_with('#'))
        return word.find(' ') == std::string_view::npos
               && (word.ends_with('!') || word.ends_with('?') || word.ends_with('#'));
    const bool beginsLikeNumber = word.find_first_of("0123456789+-.,(<>=$") == 0;
    return beginsLikeNumber && std::ranges::count_if(word, isLetterByte) <= 3;
}

} // namespace qpx
