#include "core/formats/arrays/octave_text_reader.h"

#include "core/formats/read_progress.h"
#include "core/formats/text/scanning.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// Takes the line "# key: value" off `rest`, if it comes next.
std::optional<std::string_view> takeOctaveField(std::string_view &rest, const std::string &key)
{
    const std::string start = "# " + key + ":";
    if (!rest.starts_with(start))
        return {};
    return withoutBlanks(takeLine(rest).substr(start.size()));
}

double takeOctaveNumber(std::string_view &rest)
{
    const std::string_view word = takeWord(rest);
    if (isOneOf(word, {"NaN", "NA"}))
        return std::numeric_limits<double>::quiet_NaN();
    const std::optional<double> number = numberFrom(word);
    if (!number)
        throw InputError(word.empty() ? "It has too few numbers." : inQuotes(word) + " is not a number.");
    return *number;
}

double takeOctaveSize(std::string_view &rest, const std::string &key)
{
    std::string_view size = takeOctaveField(rest, key).value_or("");
    return takeOctaveNumber(size);
}

void readOctaveSparse(NamedArray &array, std::string_view &body)
{
    while (!withoutBlanks(body).empty()) {
        const double i = takeOctaveNumber(body);
        const double j = takeOctaveNumber(body);
        const bool inside =
            i >= 1 && i <= static_cast<double>(array.rows) && j >= 1 && j <= static_cast<double>(array.columns);
        if (!inside)
            throw InputError("An entry lies outside the matrix.");
        array.values[static_cast<Index>(i - 1) * array.columns + static_cast<Index>(j - 1)] = takeOctaveNumber(body);
    }
}

void readOctaveValue(NamedArray &array, std::string_view body, ArrayBudget &budget)
{
    const std::string_view type = takeOctaveField(body, "type").value_or("");
    if (isOneOf(type, {"string", "sq_string"})) {
        if (takeOctaveField(body, "elements") && takeOctaveField(body, "length"))
            array.words.emplace_back(takeLine(body));
        return;
    }
    if (isOneOf(type, {"scalar", "bool"})
        || (type.ends_with(" scalar") && type.find("complex") == std::string_view::npos)) {
        budget.allocate(array, 1, 1);
        array.values[0] = takeOctaveNumber(body);
        return;
    }
    if (!isOneOf(type, {"matrix", "null_matrix", "float matrix", "diagonal matrix", "sparse matrix"}))
        throw InputError("Its type, " + inQuotes(type) + ", is not read from Octave's text. Save with -v7.");
    const bool isSparse = takeOctaveField(body, "nnz").has_value();
    const double rows = takeOctaveSize(body, "rows");
    budget.allocate(array, rows, takeOctaveSize(body, "columns"));
    if (isSparse) {
        readOctaveSparse(array, body);
    } else if (type == "diagonal matrix") {
        for (Index k = 0; k < std::min(array.rows, array.columns); ++k)
            array.values[k * array.columns + k] = takeOctaveNumber(body);
    } else {
        for (double &value : array.values)
            value = takeOctaveNumber(body);
    }
    if (!withoutBlanks(body).empty())
        throw InputError("It has too many numbers.");
}

} // namespace

NamedArrays readOctaveTextArrays(std::string_view text, const ReadControl &control)
{
    NamedArrays found{"Octave text", {}, {}, {}};
    ReadProgress progress(control, text.size());
    ArrayBudget budget;
    int line = 1;
    for (std::string_view rest = text; !rest.empty(); ++line) {
        progress.reach(text.size() - rest.size());
        const std::optional<std::string_view> name = takeOctaveField(rest, "name");
        if (!name) {
            takeLine(rest);
            continue;
        }
        NamedArray array;
        array.name = *name;
        array.place = Place::inText(line);
        try {
            readOctaveValue(array, rest.substr(0, rest.find("# name:")), budget);
        } catch (const InputError &error) {
            array.fault = InputError(array.name + ": " + error.cause(), array.place);
        }
        found.add(std::move(array));
    }
    return found;
}

} // namespace qpx
