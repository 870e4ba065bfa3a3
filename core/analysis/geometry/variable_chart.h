#pragma once

#include "core/analysis/geometry/box.h"
#include "core/solver/model.h"

namespace qpx {

// The chart of x by index, in which variable j (from 0) is the point (j + 1, xⱼ).

Polyline chartOf(const Vector &x);

/// A constraint on one variable alone, whether it is written as a bound or as a row.
struct VariableLimit {
    Index constraint = 0;
    Index variable = 0;
    Relation relation = Relation::AtMost; ///< Of the variable to the value.
    double value = 0;
};

/// Those that are switched on and finite, in the order of the constraints.
std::vector<VariableLimit> variableLimits(const Model &model);

/// A box with every column of the chart, the answer, the start unless that would dwarf it, and the limits nearby.
/// It always has an area.
Box frameChart(const Vector &answer, const Vector &start, const std::vector<VariableLimit> &limits);

} // namespace qpx
