#pragma once

#include "core/formats/algebra/draft.h"

namespace qpx::algebra {

/// How a symbol is used, over the whole text.
struct SymbolUse {
    Span first;
    bool used = false, declared = false;
    bool inObjective = false, inQuadraticTerm = false;
    bool inConstraint = false, outsideBounds = false;
    bool withoutPower = false; ///< Somewhere no exponent follows it, so it is not just the x·y² of "xy^2".
    bool called = false, uncalled = false;
    std::vector<int> parts; ///< Symbols, where it turns out to be their product.
};

/// One for each symbol.
std::vector<SymbolUse> symbolUsesOf(const Tokens &tokens, const Draft &draft);

/// Looks among these symbols, which are the variables, for names that were probably mistyped: X2 for x2, or x12 for
/// x1². Throws a Fault where that is plain, and else returns notes.
QStringList checkForMistypedNames(const std::vector<int> &variables, const std::vector<SymbolUse> &uses,
                                  const Tokens &tokens);

} // namespace qpx::algebra
