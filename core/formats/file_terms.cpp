#include "core/formats/file_terms.h"

#include "core/formats/text/scanning.h"
#include "core/problem/limits.h"
#include "core/problem/number_text.h"

#include <cmath>

namespace qpx {

double limitFrom(double written)
{
    return std::abs(written) >= infiniteLimit ? std::copysign(infinity, written) : written;
}

std::optional<Sense> senseFrom(std::string_view word)
{
    if (isOneOf(word, {"min", "minimize", "minimise", "minimum"}))
        return Sense::Minimize;
    if (isOneOf(word, {"max", "maximize", "maximise", "maximum"}))
        return Sense::Maximize;
    return {};
}

std::optional<Relation> relationFrom(std::string_view sign)
{
    if (isOneOf(sign, {"<=", "=<", "<", "≤", "⩽", "≦"}))
        return Relation::AtMost;
    if (isOneOf(sign, {">=", "=>", ">", "≥", "⩾", "≧"}))
        return Relation::AtLeast;
    if (sign == "=" || sign == "==")
        return Relation::Equal;
    return {};
}

void applyRelation(Relation relation, double limit, double &lower, double &upper)
{
    if (relation != Relation::AtMost)
        lower = limitFrom(limit);
    if (relation != Relation::AtLeast)
        upper = limitFrom(limit);
}

std::string sizeText(Index rows, Index columns)
{
    return std::to_string(rows) + " × " + std::to_string(columns);
}

void requireArrayWithinLimits(double rows, double columns, const Place &place)
{
    const bool tooWide = std::min(rows, columns) > maxVariables;
    if (!tooWide && std::max({rows, columns, rows * columns}) <= maxMatrixEntries)
        return;
    throw InputError("An array of " + roundedText(rows) + " × " + roundedText(columns) + " is too large. The limit is "
                         + (tooWide ? "5,000 variables." : "50,000,000 entries."),
                     place);
}

void requireNestingWithinLimit(int depth, const Place &place)
{
    if (depth > maxNesting)
        throw InputError("The nesting is too deep. The limit is 200 levels.", place);
}

void requireBytesWithinLimit(double bytes, std::string_view what)
{
    if (bytes > maxFileBytes)
        throw InputError(std::string(what) + " is too large. The limit is 256 MB.");
}

} // namespace qpx
