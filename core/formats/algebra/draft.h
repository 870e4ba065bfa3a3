#pragma once

#include "core/formats/algebra/margins.h"
#include "core/formats/reading.h"

namespace qpx::algebra {

/// lower ≤ terms ≤ upper, still in the symbols of the text.
struct Comparison {
    Polynomial terms; ///< Without a constant.
    std::optional<double> lower, upper;
    Span lowerSpan, upperSpan; ///< Where the text holds just that number.
    int bareSymbol = Term::none;
    bool equality = false;
};

/// One constraint as it is written. It may make several, as "x, y >= 0" does.
struct Statement {
    Span whole; ///< With its name, and its "#off".
    Span body;
    QString label;
    bool off = false;
    bool marked = false; ///< `whole` starts with the "#off", which holds to the end of the line.
    std::vector<Comparison> comparisons;
    std::vector<Origin> origins; ///< What it became in the problem.
};

/// A text taken apart, before its names are told apart as variables and products.
struct Draft {
    Sense sense = Sense::Minimize;
    Span senseSpan, objectiveSpan;
    Polynomial objective;
    std::vector<Statement> statements;
    std::vector<int> declared; ///< Symbols.
    std::vector<Span> declarations;
    std::vector<int> nameTokens; ///< Those that stand for variables or their products.
    std::vector<int> numberTokens;
    std::vector<int> trailingLabelTokens;
    std::vector<int> subjectToTokens;
    std::vector<IndexRange> indexRanges;
    bool endsLikeLp = false; ///< It has the line "End".
    QStringList notes;
};

/// Throws a Fault. A list such as "x1, ..., x5" may add symbols.
Draft readDraft(Tokens &tokens, const ReadControl &control);

} // namespace qpx::algebra
