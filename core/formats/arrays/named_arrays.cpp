#include "core/formats/arrays/named_arrays.h"

namespace qpx {

std::string NamedArray::shapeText() const
{
    if (fault)
        return "unreadable";
    if (!words.empty())
        return "text";
    return size() == 0 ? "empty" : std::to_string(rows) + " × " + std::to_string(columns);
}

void NamedArrays::add(NamedArray array)
{
    constexpr std::size_t maxNames = 10'000;
    if (arrays.size() >= maxNames)
        throw InputError("There are too many named arrays. The limit is 10,000.", array.place);
    arrays.push_back(std::move(array));
}

} // namespace qpx
