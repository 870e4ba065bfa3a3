#include "core/formats/text/scanning.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <limits>

namespace qpx {
namespace {

char asciiLower(char c)
{
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

/// Tells on which side a number has left the range of a double, from its power of ten.
bool overflowsDouble(std::string_view number)
{
    const std::string_view digits = number.substr(0, number.find_first_of("eE"));
    const auto point = static_cast<double>(std::min(digits.find('.'), digits.size()));
    const auto firstDigit = static_cast<double>(digits.find_first_not_of("0."));
    const std::string exponent(number.substr(std::min(digits.size() + 1, number.size())));
    return point - firstDigit + static_cast<double>(std::strtoll(exponent.c_str(), nullptr, 10)) > 0;
}

} // namespace

std::string_view withoutBlanks(std::string_view text)
{
    while (!text.empty() && isAsciiBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isAsciiBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

bool sameWord(std::string_view left, std::string_view right)
{
    return std::ranges::equal(left, right, {}, asciiLower, asciiLower);
}

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words)
{
    return std::ranges::any_of(words, [word](std::string_view other) { return sameWord(word, other); });
}

std::string_view takeLine(std::string_view &rest)
{
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return line;
}

std::string_view takeWord(std::string_view &rest)
{
    const auto first = std::ranges::find_if_not(rest, isAsciiBlank);
    const auto last = std::find_if(first, rest.end(), isAsciiBlank);
    rest = {last, rest.end()};
    return {first, last};
}

std::string_view leadingName(std::string_view text)
{
    return {text.begin(), std::ranges::find_if_not(text, isNameByte)};
}

std::optional<double> takeNumber(std::string_view &rest)
{
    if (rest.empty() || (!isAsciiDigit(rest.front()) && rest.front() != '.'))
        return {};
    double value = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
    if (error == std::errc::invalid_argument)
        return {};
    const std::string_view number = rest.substr(0, end - rest.data());
    if (error == std::errc::result_out_of_range)
        value = overflowsDouble(number) ? std::numeric_limits<double>::infinity() : 0;
    rest.remove_prefix(number.size());
    return value;
}

std::optional<double> numberFrom(std::string_view text)
{
    const double sign = text.starts_with('-') ? -1 : 1;
    if (text.starts_with('-') || text.starts_with('+'))
        text.remove_prefix(1);
    std::string_view rest = text;
    std::optional<double> value = takeNumber(rest);
    if (!value) {
        if (isOneOf(text, {"inf", "infinity", "∞"}))
            return sign * std::numeric_limits<double>::infinity();
        return {};
    }
    if (rest.empty())
        return sign * *value;
    if (asciiLower(rest.front()) != 'd')
        return {};
    std::string respelled(text);
    respelled[text.size() - rest.size()] = 'e';
    rest = respelled;
    value = takeNumber(rest);
    return value && rest.empty() ? std::optional(sign * *value) : std::nullopt;
}

std::string inQuotes(std::string_view text)
{
    constexpr std::size_t longest = 40;
    std::size_t length = std::min(text.size(), longest);
    while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80)
        --length;
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(shown, [](unsigned char c) { return c < ' '; }, ' ');
    return '"' + shown + (length < text.size() ? "…\"" : "\"");
}

} // namespace qpx
