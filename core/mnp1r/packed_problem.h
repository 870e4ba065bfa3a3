#pragma once

#include "core/solver/options.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace qpx {

/// A problem as MNP1R lays it out.
struct PackedProblem {
    std::vector<double> C; ///< The lower triangle, row by row.
    std::vector<double> p;
    std::vector<double> A; ///< Column after column.
    std::vector<double> b;
};

struct PackedAnswer {
    int ierr = 0;
    std::vector<double> x, u; ///< Empty where the method could not start.
    std::int64_t sweeps = 0;
    std::int64_t evaluations = 0;
};

/// Throws InputError where the problem or an option cannot be used.
PackedAnswer solvePacked(const PackedProblem &packed, const Options &options);

/// The packed inverse of a matrix of order n; nothing unless it is positive definite by the solver's own test.
std::optional<std::vector<double>> invertPacked(const std::vector<double> &packed, int n);

} // namespace qpx
