#pragma once

#include "core/formats/read_progress.h"
#include "core/problem/input_error.h"

#include <optional>
#include <string_view>

namespace qpx {

struct SheetCell {
    std::string_view text; ///< Without blanks or quotation marks around it.
    std::optional<double> number;

    bool isEmpty() const { return text.empty(); }
    bool isWord() const { return !text.empty() && !number; }
};

/// "cell B4", from a row and a column that count from 0.
Place sheetPlace(Index row, Index column);

/// How "1,5" is read where the text shows no other separator.
enum class LoneComma { Separates, IsDecimal };

/// Splits delimited text into rows of cells. Finds the separator and the decimal mark by itself.
class CellReader
{
public:
    CellReader(std::string_view text, LoneComma loneComma, const ReadControl &control);

    /// Moves to the next row, or returns false. Throws InputError for a number that can be read in two ways.
    bool nextRow();
    /// Without the empty cells at its end.
    const std::vector<SheetCell> &cells() const { return m_cells; }
    /// From 0, as a spreadsheet would count.
    Index row() const { return m_row; }
    char separator() const { return m_separator; }
    QStringList notes() const;

private:
    struct MarksInUse {
        bool point = false, comma = false;
    };

    std::optional<double> numberIn(std::string_view text);
    std::optional<double> decimalIn(std::string_view text);
    bool isDecimalMark(char mark, std::string_view number);

    std::string_view m_text, m_rest;
    char m_separator;
    ReadProgress m_progress;
    Index m_row = -1;
    std::vector<SheetCell> m_cells;
    std::optional<MarksInUse> m_marks; ///< Found when first needed.
    bool m_sawDecimalComma = false, m_sawGrouping = false;
};

} // namespace qpx
