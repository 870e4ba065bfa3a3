#pragma once

#include <string>
#include <string_view>

namespace qpx {

/// Stands for a line end that "..." has made into a blank, so that lines can still be counted.
inline constexpr char continuedLineEnd = '\v';

struct ScriptStatement {
    std::string text; ///< Without comments.
    int line = 0;
    std::size_t equals = std::string::npos; ///< Where the last assignment sign outside brackets is.
};

/// Takes the next statement of a MATLAB script off `rest`, and counts its lines. It may be blank.
/// Throws InputError for a bracket that is never closed.
ScriptStatement takeStatement(std::string_view &rest, int &line);

/// The length of the string literal with which the text begins, or 0 if its line does not close it.
std::size_t stringLiteralLength(std::string_view text);

} // namespace qpx
