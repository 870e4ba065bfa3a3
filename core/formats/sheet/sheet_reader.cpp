#include "core/formats/sheet/sheet_reader.h"

#include "core/formats/file_terms.h"
#include "core/formats/sheet/sheet_block.h"
#include "core/formats/text/scanning.h"

#include <algorithm>

namespace qpx {
namespace {

/// Goes down the sheet once. A block stays open until a later name takes its columns.
class SheetReader
{
public:
    SheetReader(std::string_view text, const ReadControl &control)
        : m_reader(text, LoneComma::Separates, control)
    {
    }

    NamedArrays read()
    {
        while (m_reader.nextRow()) {
            m_cells = m_reader.cells();
            if (m_cells.empty() || isComment())
                continue;
            readRow();
            m_previousFilledRow = row();
        }
        closeBlocksFrom(0);
        if (!m_variables.empty())
            addWords("variables", m_variables);
        m_found.container = m_reader.separator() == '\t' ? "TSV" : "CSV";
        m_found.notes = m_reader.notes();
        return std::move(m_found);
    }

private:
    Index row() const { return m_reader.row(); }
    Index width() const { return std::ssize(m_cells); }
    bool isNumber(Index j) const { return j >= 0 && j < width() && m_cells[j].number; }
    bool isWord(Index j) const { return j >= 0 && j < width() && m_cells[j].isWord(); }
    bool isRelation(Index j) const { return isWord(j) && relationFrom(m_cells[j].text); }

    /// The nearest cell that is not empty, to the right for a step of 1 and to the left for −1. May be off the row.
    Index nextFilled(Index j, Index step) const
    {
        do
            j += step;
        while (j >= 0 && j < width() && m_cells[j].isEmpty());
        return j;
    }

    [[noreturn]] void refuse(Index column, const std::string &cause) const
    {
        throw InputError(cause, sheetPlace(row(), column));
    }
    [[noreturn]] void refuseWord(Index column) const
    {
        refuse(column, inQuotes(m_cells[column].text) + " is not a number.");
    }

    SheetBlock *blockOver(Index column)
    {
        const auto after = std::ranges::upper_bound(m_open, column, {}, &SheetBlock::labelColumn);
        return after == m_open.begin() ? nullptr : &*std::prev(after);
    }

    bool isComment() const
    {
        const std::string_view first = m_cells.front().text;
        return (first.starts_with('#') || first.starts_with('%')) && !isSpoiltNumber(first)
               && !usualRole(labelName(first));
    }

    void addWords(const std::string &name, const std::vector<std::string> &words)
    {
        NamedArray array;
        array.name = name;
        array.words = words;
        m_found.add(std::move(array));
    }

    void readRow()
    {
        const bool hasNumbers =
            std::ranges::any_of(m_cells, [](const SheetCell &cell) { return cell.number.has_value(); });
        if (!hasNumbers) {
            if (!readSetting())
                readHeadings();
            return;
        }
        for (Index j = 0; j < width(); ++j) {
            if (isRelation(j) && isNumber(nextFilled(j, -1)))
                takeRelationRow(j);
        }
        for (Index j = 0; j < width(); ++j) {
            if (isWord(j))
                readWordAmongNumbers(j);
        }
        readNumbers();
        m_previousNumberRow = row();
    }

    /// "maximize" alone or after "sense", and "variables" before their names.
    bool readSetting()
    {
        const Index first = nextFilled(-1, 1);
        const std::string_view name = labelName(m_cells[first].text);
        const bool namesSense = isOneOf(name, {"sense", "objective"}) && nextFilled(first, 1) == width() - 1;
        if (namesSense ? sameWord(name, "sense") || senseFrom(m_cells.back().text)
                       : first == width() - 1 && senseFrom(name)) {
            addWords("sense", {std::string(labelName(m_cells.back().text))});
            return true;
        }
        if (!sameWord(name, "variables") || first == width() - 1)
            return false;
        m_variables.clear();
        for (Index j = nextFilled(first, 1); j < width(); j = nextFilled(j, 1))
            m_variables.emplace_back(m_cells[j].text);
        return true;
    }

    /// A row of words alone: names of arrays, headings of their columns, or a title.
    void readHeadings()
    {
        for (Index j = 0; j < width(); ++j) {
            if (!isWord(j))
                continue;
            const std::string_view text = m_cells[j].text;
            const std::string_view name = labelName(text);
            SheetBlock *block = blockOver(j);
            const bool known = block && block->role;
            // NOLINTBEGIN(bugprone-branch-clone): the first rule that fits decides, and some decide alike.
            if (isRelation(j)) {
                if (relationFrom(text) != Relation::AtMost && !(text == "=" && isWord(j - 1)))
                    refuse(j, "A relation belongs in each row, between its coefficients and its right side.");
            } else if (const std::optional<ArrayRole> role = usualRole(name); role && !holdsWords(*role)) {
                openBlock(name, j);
            } else if (known && isSpoiltNumber(text) && std::ranges::any_of(text, isNameByte)) {
                refuseWord(j);
            } else if (block && !block->hasNumbers() && (isWord(j - 1) || (known && block->labelRow == row() - 1))) {
                block->headings.emplace_back(text);
            } else if (!known || leadingName(name) == name || m_previousFilledRow < row() - 1) {
                openBlock(name, j);
            }
            // NOLINTEND(bugprone-branch-clone)
        }
    }

    void readWordAmongNumbers(Index j)
    {
        const std::string_view text = m_cells[j].text;
        const std::string_view name = labelName(text);
        const bool leadsNumbers = isNumber(nextFilled(j, 1));
        SheetBlock *block = blockOver(j);
        // NOLINTBEGIN(bugprone-branch-clone): the first rule that fits decides, and some decide alike.
        if (isRelation(j)) {
            if (text != "=" || !isWord(j - 1))
                refuse(j, "A relation needs its row's coefficients to the left of it.");
        } else if (const std::optional<ArrayRole> role = usualRole(name); role && !holdsWords(*role)) {
            openBlock(name, j);
        } else if (block && block->role && isSpoiltNumber(text)) {
            refuseWord(j);
        } else if (isNumber(j - 1)) {
            if (leadsNumbers || isSpoiltNumber(text))
                refuseWord(j);
        } else if (leadsNumbers && block && takesRowName(*block)) {
            block->rowNames.emplace_back(text);
        } else if (block && standsInMatrix(*block, j)) {
            refuseWord(j);
        } else if (leadsNumbers || isRelation(j + 1)) {
            openBlock(name, j);
        }
        // NOLINTEND(bugprone-branch-clone)
    }

    bool takesRowName(const SheetBlock &block) const
    {
        const bool isMatrix = block.holdsConstraints() || block.role == ArrayRole::Quadratic;
        if (block.hasNumbers())
            return isMatrix && !block.rowNames.empty() && block.lastRow == m_previousFilledRow;
        return block.role && !block.hasRelations
               && (isMatrix || block.role == ArrayRole::Linear || !block.headings.empty());
    }

    /// Whether a word stands where the next row of a block would have a number, in a row just as long as the last.
    bool standsInMatrix(const SheetBlock &block, Index column) const
    {
        return block.role && block.lastRow == row() - 1 && column >= block.firstColumn && column < block.endColumn()
               && width() == m_previousNumberWidth;
    }

    /// Takes the row around a relation, with its name, and blanks those cells.
    void takeRelationRow(Index relation)
    {
        const Index side = nextFilled(relation, 1);
        if (!isNumber(side))
            refuse(std::min(side, width()), "A relation needs a number to the right of it.");
        const Index end = nextFilled(relation, -1) + 1;
        Index first = end - 1;
        while (isNumber(first - 1))
            --first;
        RelationRow written{
            {}, static_cast<int>(row() + 1), {}, *relationFrom(m_cells[relation].text), *m_cells[side].number};
        for (Index j = first; j < end; ++j)
            written.coefficients.push_back(*m_cells[j].number);

        const Index before = nextFilled(first, -1);
        if (isWord(before) && !isRelation(before)) {
            const std::string_view name = labelName(m_cells[before].text);
            if (isSpoiltNumber(name) || isNumber(before - 1))
                refuseWord(before);
            if (usualRole(name) == ArrayRole::Rows || usualRole(name) == ArrayRole::EqualityRows)
                openBlock(name, before);
            else
                written.name = name;
            m_cells[before] = {};
        }
        if (SheetBlock *block = blockOver(first)) {
            if (isNumber(before) && before >= block->labelColumn)
                block->refuseCell({}, row(), before + 1);
            block->hasRelations = true;
        }
        requireArrayWithinLimits(static_cast<double>(m_found.relationRows.size() + 1), static_cast<double>(end - first),
                                 sheetPlace(row(), first));
        m_found.relationRows.push_back(std::move(written));
        std::fill(m_cells.begin() + first, m_cells.begin() + side + 1, SheetCell{});
        if (isRelation(side + 1) || isNumber(side + 1))
            refuse(side + 1,
                   "The row goes on after its right side. Write one relation and one right side in each row.");
    }

    void readNumbers()
    {
        for (Index first = 0; first < width(); ++first) {
            if (!isNumber(first))
                continue;
            SheetBlock *block = blockOver(first);
            if (!block)
                refuse(first, "This number has no name beside or above it. Name the arrays (C, p, A, b), or load a "
                              "bare grid in the window with File ▸ Import.");
            Index end = block == &m_open.back() ? width() : std::min(width(), std::next(block)->labelColumn);
            while (!isNumber(end - 1))
                --end;
            // Between blanks there are no empty cells, so a row may start anywhere.
            const Index column = m_reader.separator() == ' ' && block->hasNumbers() ? block->firstColumn : first;
            block->addRow(std::span(m_cells).subspan(first, end - first), row(), column, m_previousNumberRow);
            first = end - 1;
        }
        m_previousNumberWidth = width();
    }

    void openBlock(std::string_view name, Index column)
    {
        const SheetBlock *above = blockOver(column);
        if (above && above->labelColumn == column && above->array.name == name && above->lastRow == row() - 1)
            return; // The name is repeated on each row.
        closeBlocksFrom(column);
        m_open.emplace_back(name, row(), column);
    }

    void closeBlocksFrom(Index column)
    {
        const auto first = std::ranges::partition_point(
            m_open, [column](const SheetBlock &block) { return block.endColumn() <= column; });
        std::for_each(first, m_open.end(), [this](SheetBlock &block) { close(block); });
        m_open.erase(first, m_open.end());
    }

    void close(SheetBlock &block)
    {
        const bool isMatrix = block.holdsConstraints() || block.role == ArrayRole::Quadratic;
        if (block.hasRelations && block.hasNumbers() && (block.holdsConstraints() || !block.role))
            throw InputError("This row has no relation, while others of " + block.array.name + " have one.",
                             sheetPlace(block.lastRow, block.firstColumn));
        if (block.role && !block.hasNumbers() && !block.hasRelations && !block.headings.empty()
            && block.role != ArrayRole::RowUpper && !m_found.arrays.empty())
            throw InputError(block.array.name + " holds " + inQuotes(block.headings.front())
                                 + ", which is not a number.",
                             block.array.place);
        if (isMatrix && m_variables.empty() && std::ssize(block.headings) == block.array.columns)
            m_variables = block.headings;
        if (block.role == ArrayRole::Rows && block.hasNumbers() && std::ssize(block.rowNames) == block.array.rows)
            addWords("constraints", block.rowNames);
        if (block.role || block.hasNumbers())
            m_found.add(std::move(block.array));
    }

    CellReader m_reader;
    std::vector<SheetCell> m_cells;
    std::vector<SheetBlock> m_open; ///< From left to right.
    Index m_previousFilledRow = -1, m_previousNumberRow = -1, m_previousNumberWidth = 0;
    std::vector<std::string> m_variables;
    NamedArrays m_found;
};

} // namespace

NamedArrays readSheetArrays(std::string_view text, const ReadControl &control)
{
    return SheetReader(text, control).read();
}

} // namespace qpx
