#include "core/problem/count_text.h"

namespace qpx {

std::string counted(std::int64_t count, std::string_view noun, std::string_view plural)
{
    std::string text = std::to_string(count);
    for (auto at = std::ssize(text) - 3; at > 0; at -= 3)
        text.insert(at, 1, ',');
    text += ' ';
    if (count == 1)
        return text.append(noun);
    return plural.empty() ? text.append(noun).append("s") : text.append(plural);
}

} // namespace qpx
