#include "core/formats/sheet/grid.h"

#include "core/formats/file_terms.h"
#include "core/formats/text/decoding.h"
#include "core/formats/text/scanning.h"

#include <cmath>

namespace qpx {

double Grid::number(Index row, Index column) const
{
    if (!std::isnan(values(row, column)))
        return values(row, column);
    const auto word = words.find({row, column});
    throw InputError(word == words.end() ? "This cell is empty. Write 0 if that is meant."
                                         : inQuotes(word->second.toStdString()) + " is not a number.",
                     placeOf(row, column));
}

Grid readGrid(const QString &text, LoneComma loneComma, const ReadControl &control)
{
    constexpr double noNumber = std::numeric_limits<double>::quiet_NaN();
    constexpr Index labelColumns = 3; // A name, a relation and a right side may stand beside the widest matrix.
    const QByteArray plain = withPlainSigns(decodeText(text.toUtf8()).utf8);
    CellReader reader(viewOf(plain), loneComma, control);
    Grid grid;
    std::vector<std::vector<double>> rows;
    Index width = 0;
    while (reader.nextRow()) {
        if (reader.cells().empty())
            continue;
        width = std::max(width, std::ssize(reader.cells()));
        requireArrayWithinLimits(static_cast<double>(rows.size()),
                                 static_cast<double>(std::max<Index>(width - labelColumns, 1)));
        std::vector<double> row;
        row.reserve(reader.cells().size());
        for (const SheetCell &cell : reader.cells()) {
            if (cell.isWord())
                grid.words[{std::ssize(rows), std::ssize(row)}] = QString::fromUtf8(cell.text);
            row.push_back(cell.number.value_or(noNumber));
        }
        rows.push_back(std::move(row));
        grid.sourceRows.push_back(reader.row());
    }
    grid.values.setConstant(std::ssize(rows), width, noNumber);
    for (Index i = 0; i < grid.values.rows(); ++i)
        std::ranges::copy(rows[i], grid.values.row(i).data());
    grid.notes = reader.notes();
    return grid;
}

} // namespace qpx
