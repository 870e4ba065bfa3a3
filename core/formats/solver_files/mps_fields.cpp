#include "core/formats/solver_files/mps_fields.h"

#include "core/formats/text/scanning.h"
#include "core/problem/input_error.h"

namespace qpx {

MpsFields freeMpsFields(std::string_view line)
{
    MpsFields fields;
    while (fields.count < MpsFields::most) {
        const std::string_view word = takeWord(line);
        if (word.empty() || word == "$" || (word.front() == '$' && fields.count == MpsFields::most - 1))
            break;
        fields.items[fields.count++] = word;
    }
    return fields;
}

std::optional<MpsFields> fixedMpsFields(std::string_view line)
{
    constexpr std::array<std::pair<std::size_t, std::size_t>, MpsFields::most> spans = {
        {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}}};
    constexpr std::size_t cardNumberStart = 72;
    line = line.substr(0, cardNumberStart);
    const auto between = [&line](std::size_t first, std::size_t last) {
        return withoutBlanks(line.substr(std::min(first, line.size()), last - first));
    };
    MpsFields fields;
    std::size_t end = 0;
    for (const auto &[first, last] : spans) {
        const std::string_view field = between(first, last);
        if (!between(end, first).empty())
            return {};
        if (field.starts_with('$') && fields.count > 0)
            return fields;
        if (!field.empty())
            fields.items[fields.count++] = field;
        end = last;
    }
    return between(end, cardNumberStart).empty() ? std::optional(fields) : std::nullopt;
}

std::optional<MpsSection> mpsSectionOf(const MpsFields &fields, MpsSection current, int line)
{
    using enum MpsSection;
    const std::string_view word = fields[0];
    if ((current == Title || current == Sense || current == End) && sameWord(word, "NAME"))
        return Name;
    // A column or a set of right sides may be called RHS too, but then its line has more fields.
    if (fields.count > 2)
        return {};
    if (isOneOf(word, {"OBJSENSE", "OBJSENS"}))
        return Sense;
    if (sameWord(word, "OBJNAME"))
        return ObjectiveName;
    if (sameWord(word, "QSECTION"))
        return Triangle;
    if (sameWord(word, "QCMATRIX"))
        throw InputError("Row " + inQuotes(fields[1]) + " is a quadratic constraint. Constraints must be linear.",
                         Place::inText(line));
    if (fields.count > 1)
        return {};
    if (isOneOf(word, {"SOS", "SETS", "INDICATORS", "CSECTION", "GENCONS", "PWLOBJ", "LAZYCONS", "USERCUTS"}))
        throw InputError("The section " + std::string(word)
                             + " is not supported. Variables must be continuous, and constraints linear.",
                         Place::inText(line));
    constexpr std::array<std::pair<std::string_view, MpsSection>, 11> sections = {{{"ROWS", Rows},
                                                                                   {"COLUMNS", Columns},
                                                                                   {"RHS", Rhs},
                                                                                   {"RANGES", Ranges},
                                                                                   {"BOUNDS", Bounds},
                                                                                   {"QUADOBJ", Triangle},
                                                                                   {"QUADS", Triangle},
                                                                                   {"HESSIAN", Triangle},
                                                                                   {"QUADRATIC", Triangle},
                                                                                   {"QMATRIX", FullMatrix},
                                                                                   {"ENDATA", End}}};
    for (const auto &[name, section] : sections) {
        if (sameWord(word, name))
            return section;
    }
    return {};
}

} // namespace qpx
