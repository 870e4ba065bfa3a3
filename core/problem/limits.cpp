#include "core/problem/limits.h"

#include "core/problem/input_error.h"

namespace qpx {

void requireWithinLimits(std::int64_t variables, std::int64_t rows)
{
    if (variables > maxVariables)
        throw InputError("The problem has " + std::to_string(variables) + " variables. The limit is 5,000.");
    if (variables > 0 && rows > maxMatrixEntries / variables)
        throw InputError("The problem has " + std::to_string(rows) + " rows of " + std::to_string(variables)
                         + " variables. The limit for rows × variables is 50,000,000.");
}

} // namespace qpx
