#pragma once

#include "core/solver/model.h"

namespace qpx {

// Facts about a problem, whatever the run. Each takes a bounded time; the model must have a dual.

/// Constraints with the same normal, up to a positive factor.
struct ParallelRows {
    /// Groups that also have the same boundary, each in order.
    std::vector<std::vector<Index>> duplicates;
    /// Those whose boundary lies beyond that of another.
    std::vector<Index> looser;
};

ParallelRows parallelRows(const Model &model, const std::stop_token &stop = {});

/// Inequalities whose boundary no feasible point reaches, so that all of them can go at once. Every one in a small
/// problem; in a large one, those that a parallel row or the bounds imply. The model must have an optimum.
std::vector<Index> redundantRows(const Model &model, const ParallelRows &parallel, const std::stop_token &stop = {});

struct Conditioning {
    double asGiven = 1;  ///< An estimate, from below, of C's condition number.
    double rescaled = 1; ///< The same with the variables' units chosen so that C's diagonal is 1.
    /// The variables that move most along the direction in which C is flattest, most first.
    std::vector<Index> flatVariables;
};

Conditioning conditioningOf(const Model &model, const std::stop_token &stop = {});

} // namespace qpx
