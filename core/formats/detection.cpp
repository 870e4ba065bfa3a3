#include "core/formats/detection.h"

#include "core/formats/arrays/conventions.h"
#include "core/formats/file_terms.h"
#include "core/formats/script/script_expression.h"
#include "core/formats/text/scanning.h"

#include <algorithm>

namespace qpx {
namespace {

/// What the lines of a text show.
struct FormatSigns {
    bool jsonObject = false, octaveHeader = false;
    bool mpsRows = false, mpsRowType = false;
    bool objective = false, lpEnd = false, lpBoundsOrComment = false, lpHalving = false;
    bool power = false, bracket = false;
    bool arrayAssignment = false, arrayLabel = false;
    int lines = 0, numberLines = 0;

    void see(std::string_view line);
    bool showsLp(std::string_view extension) const;
};

bool assignsArray(std::string_view line)
{
    const std::string_view name = leadingPath(line);
    std::string_view right = withoutBlanks(line.substr(name.size()));
    if (name.empty() || !right.starts_with('=') || right.find('\\') != std::string_view::npos)
        return false;
    right = withoutBlanks(right.substr(1));
    return right.find('[') != std::string_view::npos
           || isOneOf(leadingName(right), {"eye", "zeros", "ones", "diag", "quadprog"});
}

void FormatSigns::see(std::string_view line)
{
    constexpr std::string_view cellBorders = ",;\t|\" ";
    const std::string_view cells = line.substr(std::min(line.find_first_not_of(cellBorders), line.size()));
    if (cells.empty())
        return;
    ++lines;
    const std::string_view name = leadingName(cells);
    const std::string_view afterName = cells.substr(name.size());
    if (line.starts_with('{') && !objective && !arrayAssignment && !arrayLabel) {
        const std::string_view inside = withoutBlanks(line.substr(1));
        jsonObject = jsonObject || inside.empty() || inside.starts_with('"') || inside.starts_with('\'');
    }
    octaveHeader = octaveHeader || line.starts_with("# type: ");
    mpsRowType = mpsRowType || (mpsRows && isOneOf(name, {"N", "L", "G", "E"}));
    mpsRows = mpsRows || sameWord(line, "ROWS");
    objective = objective || (senseFrom(name) && !afterName.starts_with(',') && !afterName.starts_with(';'));
    lpBoundsOrComment = lpBoundsOrComment || sameWord(line, "Bounds") || line.starts_with("\\ ");
    if (const std::size_t close = line.rfind(']'); close != std::string_view::npos) {
        const std::string_view after = withoutBlanks(line.substr(close + 1));
        lpHalving = lpHalving || (after.starts_with('/') && withoutBlanks(after.substr(1)).starts_with('2'));
    }
    if (objective && !line.starts_with('\\')) {
        bracket = bracket || line.find_first_of("[]") != std::string_view::npos;
        for (const std::string_view sign : {"^", "²", "**"})
            power = power || line.find(sign) != std::string_view::npos;
    }
    lpEnd = sameWord(line, "End") || (lpEnd && line.starts_with('\\'));
    arrayAssignment = arrayAssignment || assignsArray(line);
    if (afterName.find_first_not_of(",;\t|\" :=0123456789.+-/eE") == std::string_view::npos)
        arrayLabel = arrayLabel || usualRole(name) == ArrayRole::Quadratic;
    if (cells.find_first_not_of(",;\t|\" 0123456789.+-/eE") == std::string_view::npos)
        ++numberLines;
}

/// Algebra may have Bounds and End too. A power outside brackets rules LP out, and against the extension .qp only
/// LP's own [ … ] / 2 counts.
bool FormatSigns::showsLp(std::string_view extension) const
{
    const bool mayBeLp = !sameWord(extension, "qp") && (bracket || !power);
    return objective && lpEnd && (lpHalving || (lpBoundsOrComment && mayBeLp));
}

FormatSigns signsOf(std::string_view text)
{
    constexpr std::size_t sampleBytes = 1 << 15;
    FormatSigns signs;
    const std::size_t tail = std::max(sampleBytes, text.size() - std::min(text.size(), sampleBytes));
    for (std::string_view sample : {text.substr(0, sampleBytes), text.substr(std::min(tail, text.size()))}) {
        while (!sample.empty())
            signs.see(withoutBlanks(takeLine(sample)));
    }
    return signs;
}

} // namespace

std::optional<BinaryFormat> binaryFormatOf(std::string_view bytes, std::string_view extension)
{
    constexpr std::size_t matHeaderBytes = 128;
    if (bytes.starts_with("PK") && isOneOf(extension, {"xlsx", "xlsm", "ods", "numbers"}))
        return BinaryFormat::Workbook;
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06"))
        return BinaryFormat::Npz;
    if (bytes.starts_with("\x93NUMPY"))
        return BinaryFormat::Npy;
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        return BinaryFormat::Workbook;
    const bool hasZeros = bytes.substr(0, matHeaderBytes).find('\0') != std::string_view::npos;
    const bool hasMatTitle = bytes.starts_with("MATLAB 5.0 MAT-file") || bytes.starts_with("MATLAB 7.3 MAT-file");
    if (hasMatTitle || (hasZeros && (bytes.starts_with("MATLAB ") || sameWord(extension, "mat"))))
        return BinaryFormat::Mat;
    return {};
}

TextFormat textFormatOf(std::string_view text, std::string_view extension)
{
    using enum TextFormat;
    const FormatSigns signs = signsOf(text);
    if (signs.mpsRowType)
        return Mps;
    if (signs.jsonObject || sameWord(extension, "json"))
        return Json;
    if (signs.octaveHeader && !signs.objective)
        return OctaveText;
    if (isOneOf(extension, {"qps", "mps"}))
        return Mps;
    if (sameWord(extension, "m"))
        return Script;
    if (sameWord(extension, "lp") || signs.showsLp(extension))
        return Lp;
    if (isOneOf(extension, {"csv", "tsv"}))
        return Sheet;
    if (signs.objective || sameWord(extension, "qp"))
        return Algebra;
    if (signs.arrayAssignment)
        return Script;
    return signs.arrayLabel || (signs.numberLines > 0 && 3 * signs.numberLines >= signs.lines) ? Sheet : Algebra;
}

void refuseWorkbook()
{
    throw InputError(
        "This is a spreadsheet workbook. Save the sheet as CSV, or copy its cells and paste them into the window.");
}

} // namespace qpx
