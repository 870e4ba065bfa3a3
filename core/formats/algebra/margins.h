#pragma once

#include "core/formats/algebra/expression_parser.h"

#include <optional>

namespace qpx::algebra {

// What books write around a statement. Each looks at what comes next, and gives its number of tokens, or 0.

/// "1.", "1)", "(1)", "a)" or "(a)".
int numberingLength(const ExpressionParser &parser);
/// "f(x, y) =", "the cost z =" or "cost:", before the objective.
int objectiveNameLength(const ExpressionParser &parser);
/// The "g1(x) =" of "g1(x) = x + y <= 2".
int constraintFunctionLength(const ExpressionParser &parser);

/// The ", i = 1, ..., n" of "x_i >= 0, i = 1, ..., n".
struct IndexRange {
    int length = 0; ///< In tokens.
    Span span;
    int symbol = Term::none;
    std::vector<int> indices; ///< As written: all of them, or those around the dots.
    bool elided = false;      ///< It has dots.
    bool openEnded = false;   ///< It ends in a letter.

    /// Whether it names just these, which rise.
    bool covers(const std::vector<int> &wanted) const;
};

/// The range that comes next, if it is of the letter in which this symbol's name ends.
std::optional<IndexRange> indexRangeOf(int symbol, const ExpressionParser &parser, const Tokens &tokens);

} // namespace qpx::algebra
