#include "core/formats/arrays/named_arrays.h"

#include "core/formats/file_terms.h"
#include "core/problem/limits.h"

namespace qpx {

std::string NamedArray::shapeText() const
{
    if (fault)
        return "unreadable";
    if (!words.empty())
        return "text";
    return size() == 0 ? "empty" : sizeText(rows, columns);
}

void ArrayBudget::allocate(NamedArray &array, double rows, double columns)
{
    const bool usable = rows >= 0 && columns >= 0; // False for NaN too.
    if (!usable)
        throw InputError("Its size is damaged.", Place::inCell(array.name));
    requireArrayWithinLimits(rows, columns, Place::inCell(array.name));
    if (m_entries + rows * columns > 2.0 * maxMatrixEntries)
        throw InputError("The arrays are too large together. The limit is 100,000,000 entries.",
                         Place::inCell(array.name));
    m_entries += rows * columns;
    array.rows = static_cast<Index>(rows);
    array.columns = static_cast<Index>(columns);
    array.values.assign(array.size(), 0);
}

void NamedArrays::add(NamedArray array)
{
    constexpr std::size_t maxNames = 10'000;
    if (arrays.size() >= maxNames)
        throw InputError("There are too many named arrays. The limit is 10,000.", array.place);
    arrays.push_back(std::move(array));
}

} // namespace qpx
