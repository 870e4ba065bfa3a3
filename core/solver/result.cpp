#include "core/solver/result.h"

#include <algorithm>

namespace qpx {
namespace {

constexpr std::array<std::string_view, 6> verdictStatusNames{"optimal",    "approximate",           "limit",
                                                             "infeasible", "not_positive_definite", "failed"};

} // namespace

double Residuals::worst() const
{
    return std::max({feasibility, stationarity, sign, complementarity});
}

int ierr(Status status)
{
    if (status == Status::Optimal || status == Status::Approximate)
        return 0;
    return status == Status::NotPositiveDefinite ? 65 : 4;
}

std::string_view statusName(Status status)
{
    return verdictStatusNames[static_cast<std::size_t>(status)];
}

std::optional<Status> statusNamed(std::string_view name)
{
    const auto found = std::find(verdictStatusNames.begin(), verdictStatusNames.end(), name);
    if (found == verdictStatusNames.end())
        return std::nullopt;
    return static_cast<Status>(found - verdictStatusNames.begin());
}

} // namespace qpx
