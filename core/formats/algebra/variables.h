#pragma once

#include "core/formats/algebra/draft.h"

namespace qpx::algebra {

/// What the names in a text stand for.
struct Variables {
    struct Meaning {
        int variable = -1;
        std::vector<int> factors; ///< Of a name such as xy: variables.
        std::vector<int> family;  ///< Of the x in "x >= 0" beside x1 and x2: variables.
    };

    std::vector<Meaning> meanings; ///< One for each symbol.
    QStringList names, spellings;  ///< In the problem's order.
    QStringList notes;
};

/// Throws a Fault where a name has two readings, and an InputError past the limit on variables.
Variables findVariables(const Tokens &tokens, const Draft &draft);

/// x before y, and x2 before x10.
bool naturallyBefore(const QString &left, const QString &right);

} // namespace qpx::algebra
