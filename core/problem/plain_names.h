#pragma once

#include <string>
#include <string_view>

namespace qpx {

// Text in UTF-8, written so that another program shows it and does not obey it.

/// Quoted where need be, and with an apostrophe before what a spreadsheet would take for a formula.
std::string csvField(std::string_view name);
/// For text mode under pdflatex. A letter that its standard fonts lack is written as its code, as in U+4E2D.
std::string latexName(std::string_view name);
/// For math mode, from a number in ASCII such as "-0.5", "1/3", "2e-08" or "inf".
std::string latexNumber(std::string_view number);

} // namespace qpx
