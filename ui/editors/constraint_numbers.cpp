#include "ui/editors/constraint_numbers.h"

#include <algorithm>
#include <tuple>

namespace qpx {

ConstraintNumbers::ConstraintNumbers(const Problem &problem)
    : m_constraints(constraintsOf(problem))
{
}

std::vector<Index> ConstraintNumbers::at(Origin origin) const
{
    const auto rank = [](Origin o) { return std::tuple(o.kind != Origin::Kind::Row, o.index, o.kind); };
    auto found = std::partition_point(m_constraints.begin(), m_constraints.end(),
                                      [&](const Constraint &c) { return rank(c.origin) < rank(origin); });
    std::vector<Index> indices;
    for (; found != m_constraints.end() && found->origin == origin; ++found)
        indices.push_back(found - m_constraints.begin());
    return indices;
}

} // namespace qpx
