#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace qpx {

// Pieces of UTF-8 text, judged the same way in every locale.

inline bool isAsciiBlank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

inline bool isAsciiDigit(char c)
{
    return c >= '0' && c <= '9';
}

/// An ASCII letter, an underscore, or any part of a character beyond ASCII.
inline bool isLetterByte(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || static_cast<unsigned char>(c) >= 0x80;
}

inline bool isNameByte(char c)
{
    return isLetterByte(c) || isAsciiDigit(c);
}

std::string_view withoutBlanks(std::string_view text);
/// Ignores the case of ASCII letters.
bool sameWord(std::string_view left, std::string_view right);
bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words);
/// Takes the text up to the next line end off `rest`.
std::string_view takeLine(std::string_view &rest);
/// Takes the next blank-separated word off `rest`; empty at the end.
std::string_view takeWord(std::string_view &rest);
/// The letters and digits with which the text begins.
std::string_view leadingName(std::string_view text);

/// Takes an unsigned decimal number off `rest`. One too large for a double is infinite, and one too small is 0.
std::optional<double> takeNumber(std::string_view &rest);
/// The whole text as a number: with a sign, Fortran's D exponent, or as inf, infinity or ∞. Never NaN.
std::optional<double> numberFrom(std::string_view text);

/// In quotation marks for a message, and cut short if long.
std::string inQuotes(std::string_view text);

} // namespace qpx
