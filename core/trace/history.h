#pragma once

#include "core/solver/model.h"
#include "core/trace/trace.h"

namespace qpx {

/// The measures of one point of a run.
struct Sample {
    std::int64_t position = 0;
    std::int64_t sweep = 0;
    double phi = 0;
    double objective = 0; ///< Q(x(u)), in the user's sense.
    double gap = 0;       ///< φ(u) − φ*, which is the optimum less the dual bound. NaN without an optimum.
    double violation = 0; ///< The worst, in its constraint's own units; 0 if x(u) is feasible.
    double error = 0;     ///< ‖x(u) − x*‖. NaN without an optimum.
    double dualError = 0; ///< ‖u − u*‖. NaN without an optimum.
};

/// A point of a run in full.
struct Iterate {
    Sample sample;
    Vector u, x, slack;
};

/// The model must have a dual.
Iterate iterateAt(const Model &model, Vector u, std::int64_t position, std::int64_t sweep);
Iterate iterateAt(const Model &model, const Trace &trace, std::int64_t position);

/// The constraint that some slacks violate most, if any.
std::optional<Index> mostViolated(const DualProblem &dual, const Vector &slack);

/// Points of a run, in order: every step of a short one, a spread over a long one, and always the first and the last.
/// Their number is bounded, so it goes on where the trace's memory has run out.
using History = std::vector<std::shared_ptr<const Iterate>>;

} // namespace qpx
