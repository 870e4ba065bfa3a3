#include "core/analysis/diagnosis/wording.h"

#include "core/problem/number_text.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>

namespace qpx {

Wording Wording::plain(const std::shared_ptr<const Model> &model)
{
    return {[model](Index i) { return constraintName(*model->problem, model->constraints[i], i); }, &roundedText,
            &Result::reason};
}

std::string Wording::constraints(const std::vector<Index> &indices) const
{
    return (indices.size() == 1 ? "constraint " : "constraints ")
           + listed(indices.size(), [&](std::size_t k) { return constraint(indices[k]); });
}

std::string listed(std::size_t count, const std::function<std::string(std::size_t)> &item)
{
    constexpr std::size_t mostListed = 5;
    const std::size_t shown = count <= mostListed ? count : mostListed - 1;
    std::string text;
    for (std::size_t k = 0; k < shown; ++k)
        text.append(k == 0 ? "" : k + 1 == count ? " and " : ", ").append(item(k));
    return shown == count ? text : text + " and " + std::to_string(count - shown) + " more";
}

std::string capitalised(std::string sentence)
{
    if (!sentence.empty())
        sentence[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(sentence[0])));
    return sentence;
}

std::string rateText(double rate)
{
    constexpr double mostDecimals = 15;
    const double decimals = rate == 1 ? 0 : std::ceil(-std::log10(2 * std::abs(1 - rate))) + 1;
    std::array<char, 400> buffer{};
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), rate, std::chars_format::fixed,
                                         static_cast<int>(std::clamp(decimals, 3.0, mostDecimals)))
                               .ptr};
}

} // namespace qpx
