#pragma once

#include "core/formats/algebra/chain_parser.h"
#include "core/formats/algebra/draft.h"

namespace qpx::algebra {

/// What the chain asks: a range where its ends are numbers, else one comparison for each relation. Throws a Fault.
std::vector<Comparison> comparisonsOf(const Chain &chain);

} // namespace qpx::algebra
