#include "core/problem/plain_names.h"

#include <array>
#include <cstdio>

namespace qpx {
namespace {

/// Takes one character off the front. A broken sequence gives some code, and never reads past the end.
char32_t takeCodePoint(std::string_view &text)
{
    const auto lead = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    if (lead < 0xC0)
        return lead;
    int following = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    char32_t code = lead & (0x3FU >> following);
    for (; following > 0 && !text.empty() && (text.front() & 0xC0) == 0x80; --following) {
        code = code << 6 | (text.front() & 0x3F);
        text.remove_prefix(1);
    }
    return code;
}

std::string latexAscii(char letter)
{
    switch (letter) {
    case '\\':
        return "\\textbackslash{}";
    case '^':
        return "\\textasciicircum{}";
    case '~':
        return "\\textasciitilde{}";
    case '<':
        return "\\textless{}";
    case '>':
        return "\\textgreater{}";
    case '|':
        return "\\textbar{}";
    default:
        break;
    }
    if (letter < ' ' || letter == '\x7F')
        return " ";
    if (std::string_view("#$%&_{}").find(letter) != std::string_view::npos)
        return {'\\', letter};
    // Braces keep these from joining into a dash or a quotation mark, or from being read as an argument.
    if (std::string_view("-`',[*").find(letter) != std::string_view::npos)
        return {'{', letter, '}'};
    return {letter};
}

std::string latexSymbol(char32_t code)
{
    static constexpr std::array greek{
        "\\alpha", "\\beta",   "\\gamma",   "\\delta",  "\\varepsilon", "\\zeta", "\\eta",  "\\theta", "\\iota",
        "\\kappa", "\\lambda", "\\mu",      "\\nu",     "\\xi",         "o",      "\\pi",   "\\rho",   "\\varsigma",
        "\\sigma", "\\tau",    "\\upsilon", "\\varphi", "\\chi",        "\\psi",  "\\omega"};
    if (code >= U'α' && code <= U'ω')
        return std::string("$") + greek[code - U'α'] + "$";
    if (code >= U'₀' && code <= U'₉')
        return "$_" + std::to_string(code - U'₀') + "$";
    if (code == U'Δ')
        return "$\\Delta$";
    if (code >= U'À' && code <= U'ÿ') // LaTeX reads Latin-1's letters as they are.
        return {static_cast<char>(0xC0 | code >> 6), static_cast<char>(0x80 | (code & 0x3F))};
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), "{\\tiny U+%04X}", static_cast<unsigned>(code));
    return text.data();
}

} // namespace

std::string csvField(std::string_view name)
{
    const std::size_t first = name.find_first_not_of(" \t\r\n");
    const bool formula = first != std::string_view::npos && std::string_view("=+-@").find(name[first]) != name.npos;
    std::string field = formula ? "'" : "";
    for (const char letter : name)
        field.append(letter == '"' ? 2 : 1, letter);
    return name.find_first_of(",;\"\t\r\n") == std::string_view::npos ? field : '"' + field + '"';
}

std::string latexName(std::string_view name)
{
    std::string text;
    while (!name.empty()) {
        if (name.starts_with(" >= ") || name.starts_with(" <= ")) {
            text += name[1] == '>' ? " $\\ge$ " : " $\\le$ ";
            name.remove_prefix(4);
            continue;
        }
        const char32_t code = takeCodePoint(name);
        text += code < 0x80 ? latexAscii(static_cast<char>(code)) : latexSymbol(code);
    }
    return text;
}

std::string latexNumber(std::string_view number)
{
    if (number.starts_with('-'))
        return '-' + latexNumber(number.substr(1));
    if (number == "inf")
        return "\\infty";
    std::string text(number);
    if (const std::size_t slash = text.find('/'); slash != std::string::npos)
        return "\\frac{" + text.substr(0, slash) + "}{" + text.substr(slash + 1) + '}';
    if (const std::size_t e = text.find('e'); e != std::string::npos)
        return text.substr(0, e) + " \\cdot 10^{" + std::to_string(std::stoi(text.substr(e + 1))) + '}';
    return text;
}

} // namespace qpx
