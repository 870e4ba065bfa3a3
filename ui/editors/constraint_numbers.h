#pragma once

#include "core/problem/constraint.h"

namespace qpx {

/// From where a constraint is written to its index among the multipliers.
class ConstraintNumbers
{
public:
    ConstraintNumbers() = default;
    explicit ConstraintNumbers(const Problem &problem);

    /// Two for a range, and none for a limit that is infinite.
    std::vector<Index> at(Origin origin) const;
    const std::vector<Constraint> &constraints() const { return m_constraints; }

private:
    std::vector<Constraint> m_constraints;
};

} // namespace qpx
