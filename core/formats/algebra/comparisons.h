#pragma once

#include "core/formats/algebra/draft.h"
#include "core/formats/algebra/expression_parser.h"

namespace qpx::algebra {

/// Sides with relations between them. In "0 <= x, y, z <= 1", one place holds a list.
struct Chain {
    std::vector<std::vector<Side>> places;
    std::vector<Token> relations;
};

/// What the chain asks: a range where its ends are numbers, else one comparison for each relation. Throws a Fault.
std::vector<Comparison> comparisonsOf(const Chain &chain);

} // namespace qpx::algebra
