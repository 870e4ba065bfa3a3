#include "core/formats/sheet/cell_reader.h"

#include "core/formats/file_terms.h"
#include "core/formats/text/scanning.h"
#include "core/problem/limits.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

constexpr std::size_t notFound = std::string_view::npos;

/// The length of the quoted part with which `text` begins, or 0.
std::size_t quotedCellLength(std::string_view text)
{
    if (!text.starts_with('"'))
        return 0;
    // A title may hold a line end. Looking no further keeps a stray mark from swallowing the rows after it.
    constexpr std::size_t longestQuotedCell = 1000;
    text = text.substr(0, longestQuotedCell);
    for (std::size_t end = text.find('"', 1); end != notFound; end = text.find('"', end + 2)) {
        if (!text.substr(end + 1).starts_with('"'))
            return end + 1;
    }
    return 0;
}

/// Takes one cell and the separator or line end after it off `rest`. A blank as separator stands for any run of them.
std::string_view takeSheetCell(std::string_view &rest, char separator, bool &endsRow)
{
    const bool byBlanks = separator == ' ';
    while (rest.starts_with(' ') || (byBlanks && rest.starts_with('\t')))
        rest.remove_prefix(1);
    const std::size_t quoted = quotedCellLength(rest);
    // A remark such as "# C" is one cell, whatever blanks it holds.
    std::size_t end = byBlanks && rest.starts_with("# ") ? std::min(rest.find('\n'), rest.size()) : quoted;
    while (end < rest.size() && rest[end] != separator && rest[end] != '\n' && (!byBlanks || rest[end] != '\t'))
        ++end;
    std::string_view cell = withoutBlanks(rest.substr(0, end));
    if (quoted > 0 && cell.size() == quoted)
        cell = withoutBlanks(cell.substr(1, quoted - 2));
    endsRow = end == rest.size() || rest[end] == '\n';
    rest.remove_prefix(std::min(end + 1, rest.size()));
    // A spreadsheet user types an apostrophe to keep = from starting a formula.
    return cell.starts_with('\'') ? cell.substr(1) : cell;
}

std::string_view unsignedPart(std::string_view number)
{
    return number.starts_with('-') || number.starts_with('+') ? number.substr(1) : number;
}

/// Whether the text is a whole number such as 12,345,678, with this mark between the thousands.
bool isGroupedBy(std::string_view text, char mark)
{
    constexpr std::size_t group = 4;
    text = unsignedPart(text);
    if (text.size() <= group || text.size() % group == 0 || text.front() == '0')
        return false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if ((text.size() - i) % group == 0 ? text[i] != mark : !isAsciiDigit(text[i]))
            return false;
    }
    return true;
}

/// The number, if `mark` is its decimal mark and any other mark parts thousands.
std::optional<double> numberWithMark(std::string_view text, char mark)
{
    std::string plain(text.substr(0, text.find(mark)));
    const std::string_view fraction = text.substr(plain.size());
    for (const char grouping : {'.', ',', ' ', '\''}) {
        if (isGroupedBy(plain, grouping))
            std::erase(plain, grouping);
    }
    if (mark == ',' && plain.find('.') != notFound)
        return {};
    if (!fraction.empty())
        plain.append(".").append(fraction.substr(1));
    return numberFrom(plain);
}

/// How many characters of the text's beginning are left in cells that are neither a number nor a single word.
std::size_t disorderWith(std::string_view text, char separator)
{
    std::size_t disorder = 0;
    while (!text.empty()) {
        std::size_t inRow = 0;
        bool hasNumber = false;
        const std::string_view start = text;
        for (bool endsRow = false; !endsRow;) {
            const std::string_view cell = takeSheetCell(text, separator, endsRow);
            const bool isNumber = numberFrom(cell) || numberWithMark(cell, '.') || numberWithMark(cell, ',');
            hasNumber = hasNumber || isNumber;
            if (!isNumber && !relationFrom(cell) && leadingName(cell).size() < cell.size())
                inRow += cell.size();
        }
        // A title says little about the separator, however long it is.
        const std::string_view row = start.substr(0, start.size() - text.size());
        const auto letters = std::ranges::count_if(row, isLetterByte);
        const bool isProse = letters > std::ssize(row) / 2 || std::ranges::none_of(row, isAsciiDigit);
        disorder += isProse ? 0 : inRow + (hasNumber ? 0 : 1);
    }
    return disorder;
}

char likeliestSeparator(std::string_view text, LoneComma loneComma)
{
    constexpr std::size_t sampleBytes = 1 << 14;
    std::string_view sample = text.substr(0, sampleBytes);
    if (sample.size() < text.size())
        sample = sample.substr(0, sample.find_last_of("\n\t;| "));
    std::optional<char> best;
    std::size_t leastDisorder = 0;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        if (sample.find(separator) == notFound && (separator != '\t' || loneComma != LoneComma::IsDecimal))
            continue;
        const std::size_t disorder = disorderWith(sample, separator);
        if (!best || disorder < leastDisorder) {
            best = separator;
            leastDisorder = disorder;
        }
    }
    return best.value_or(',');
}

/// Excel's own hint: a first line such as "sep=;".
std::optional<char> takeSeparatorLine(std::string_view &text)
{
    constexpr std::string_view hint = "sep=";
    std::string_view rest = text;
    const std::string_view line = takeLine(rest);
    if (line.size() != hint.size() + 1 || !sameWord(line.substr(0, hint.size()), hint))
        return {};
    text = rest;
    return line.back();
}

} // namespace

Place sheetPlace(Index row, Index column)
{
    constexpr int alphabet = 26;
    std::string letters;
    for (Index rest = column + 1; rest > 0; rest = (rest - 1) / alphabet)
        letters.insert(letters.begin(), static_cast<char>('A' + (rest - 1) % alphabet));
    Place place = Place::inCell("cell " + letters + std::to_string(row + 1));
    place.line = static_cast<int>(row + 1);
    return place;
}

CellReader::CellReader(std::string_view text, LoneComma loneComma, const ReadControl &control)
    : m_progress(control, text.size())
{
    const std::optional<char> declared = takeSeparatorLine(text);
    m_separator = declared ? *declared : likeliestSeparator(text, loneComma);
    m_text = m_rest = text;
}

bool CellReader::nextRow()
{
    // Room for a packed triangle of the largest C in one row.
    constexpr std::size_t mostCells = maxVariables * (maxVariables + 3) / 2;
    if (m_rest.empty())
        return false;
    ++m_row;
    m_cells.clear();
    for (bool endsRow = false; !endsRow;) {
        m_progress.reach(m_text.size() - m_rest.size());
        if (m_cells.size() >= mostCells)
            throw InputError("The row has too many cells. The limit is 5,000 variables.", sheetPlace(m_row, 0));
        const std::string_view text = takeSheetCell(m_rest, m_separator, endsRow);
        const std::optional<double> number = text.empty() ? std::nullopt : numberIn(text);
        m_cells.push_back({text, number});
    }
    while (!m_cells.empty() && m_cells.back().isEmpty())
        m_cells.pop_back();
    return true;
}

QStringList CellReader::notes() const
{
    QStringList notes;
    if (m_sawDecimalComma)
        notes << "Commas within numbers were read as decimal commas.";
    if (m_sawGrouping)
        notes << "Numbers such as 1,000 were read as thousands, since others have a decimal point.";
    return notes;
}

std::optional<double> CellReader::numberIn(std::string_view text)
{
    if (const std::optional<double> value = decimalIn(text))
        return value;
    if (text.ends_with('%')) {
        const std::optional<double> percent = decimalIn(withoutBlanks(text.substr(0, text.size() - 1)));
        return percent ? std::optional(*percent / 100) : std::nullopt;
    }
    const std::size_t slash = text.find('/');
    if (slash == notFound)
        return {};
    const std::optional<double> above = decimalIn(withoutBlanks(text.substr(0, slash)));
    const std::optional<double> below = decimalIn(withoutBlanks(text.substr(slash + 1)));
    return above && below && std::isfinite(*above / *below) ? std::optional(*above / *below) : std::nullopt;
}

std::optional<double> CellReader::decimalIn(std::string_view text)
{
    if (const std::optional<double> plain = numberFrom(text); plain && !isGroupedBy(text, '.'))
        return plain;
    const std::optional<double> byPoint = numberWithMark(text, '.');
    const std::optional<double> byComma = numberWithMark(text, ',');
    if (byPoint == byComma || !byComma)
        return byPoint;
    const bool hasComma = text.find(',') != notFound;
    if (byPoint && isDecimalMark(hasComma ? ',' : '.', text) != hasComma) {
        m_sawGrouping = m_sawGrouping || hasComma;
        return byPoint;
    }
    m_sawDecimalComma = m_sawDecimalComma || hasComma;
    return byComma;
}

/// Settles 1,234 or 1.234 by the numbers elsewhere in the text that can be read in only one way.
bool CellReader::isDecimalMark(char mark, std::string_view number)
{
    if (!m_marks) {
        m_marks = MarksInUse{};
        bool endsRow = false;
        for (std::string_view rest = m_text; !rest.empty();) {
            const std::string_view cell = takeSheetCell(rest, m_separator, endsRow);
            if (!m_marks->point && cell.find('.') != notFound)
                m_marks->point = numberWithMark(cell, '.') && !numberWithMark(cell, ',');
            if (!m_marks->comma && cell.find(',') != notFound)
                m_marks->comma = numberWithMark(cell, ',') && !numberWithMark(cell, '.');
        }
    }
    if (mark == '.' && !m_marks->comma && (m_marks->point || m_separator != ';'))
        return true;
    if (mark == ',' && m_marks->comma != m_marks->point)
        return m_marks->comma;
    throw InputError(inQuotes(number) + " is ambiguous: its " + (mark == ',' ? "comma" : "point")
                         + " may mark decimals or thousands. Remove it, or add a 0 at the end if it marks decimals.",
                     sheetPlace(m_row, std::ssize(m_cells)));
}

} // namespace qpx
