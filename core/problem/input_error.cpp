#include "core/problem/input_error.h"

namespace qpx {
namespace {

std::string placePrefix(const Place &place)
{
    std::string text = place.file;
    const auto append = [&text](const std::string &part) { text += (text.empty() ? "" : ", ") + part; };
    if (place.line > 0)
        append((text.empty() ? "Line " : "line ") + std::to_string(place.line));
    if (!place.cell.empty())
        append(place.cell);
    return text.empty() ? text : text + ": ";
}

} // namespace

InputError::InputError(const std::string &cause, Place place)
    : std::runtime_error(placePrefix(place) + cause)
    , m_cause(cause)
    , m_place(std::move(place))
{
}

InputError InputError::inFile(std::string file) const
{
    Place place = m_place;
    place.file = std::move(file);
    return InputError(m_cause, std::move(place));
}

} // namespace qpx
