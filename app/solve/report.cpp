#include "app/solve/report.h"

namespace qpx {

std::vector<std::string> Report::constraintNames() const
{
    std::vector<std::string> names;
    for (const Constraint &constraint : constraintsOf(*problem))
        names.push_back(constraintName(*problem, constraint, std::ssize(names)));
    return names;
}

} // namespace qpx
