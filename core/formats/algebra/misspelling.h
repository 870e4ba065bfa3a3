#pragma once

#include "core/formats/algebra/tokens.h"

#include <optional>

namespace qpx::algebra {

/// Words that may have been meant as a keyword.
struct Misspelling {
    Span span;
    QString keyword;
};

/// The first near miss of "minimize" or "maximize", in a text that has neither.
std::optional<Misspelling> misspeltSense(const Tokens &tokens);
/// The first near miss of another keyword, on the line that holds this position.
std::optional<Misspelling> misspeltKeywordInLine(const Tokens &tokens, int position);

/// The name with one spelling for characters that are easily taken for each other: X and x, l and 1, O and 0.
QString lookOfName(const QString &name);

} // namespace qpx::algebra
