#include "core/problem/number_text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace qpx {
namespace {

template <typename... Format>
std::string printNumber(double value, Format... format)
{
    std::array<char, 64> buffer{};
    // Adding zero turns −0 into 0.
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0, format...).ptr};
}

} // namespace

std::string exactText(double value)
{
    return printNumber(value);
}

std::string roundedText(double value, int digits)
{
    constexpr double largestWrittenOut = 1e7;
    if (std::abs(value) < largestWrittenOut && std::abs(value) >= std::pow(10.0, digits - 1))
        return printNumber(value, std::chars_format::fixed, 0);
    std::string text = printNumber(value, std::chars_format::general, digits);
    const std::size_t e = text.find('e');
    return e == std::string::npos ? text : text.substr(0, e + 1) + std::to_string(std::stoi(text.substr(e + 1)));
}

} // namespace qpx
