#pragma once

#include "core/analysis/diagnosis/remedies.h"

namespace qpx {

/// Duplicate, dependent, redundant and weakly active rows, and an ill-conditioned C. The model must have an optimum.
std::vector<Finding> problemFindings(const Model &model, RemedySearch &search, const Wording &wording,
                                     const std::stop_token &stop);

} // namespace qpx
