#include "core/solver/options.h"

#include "core/problem/input_error.h"
#include "core/problem/number_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace qpx {
namespace {

constexpr std::array<std::string_view, allMethods.size()> methodKindNames{"mnp1r", "hildreth", "gradient",
                                                                          "active-set"};
constexpr std::array<std::string_view, 3> coordinateOrderNames{"cyclic", "greedy", "random"};

void requireOption(bool holds, const char *name, double value, const char *range)
{
    if (!holds || !std::isfinite(value))
        throw InputError(std::string(name) + " must be " + range + ", but is " + exactText(value) + ".");
}

} // namespace

Options exactOptions()
{
    Options options;
    options.method = MethodKind::ActiveSet;
    options.maxSweeps = std::numeric_limits<std::int64_t>::max();
    return options;
}

void validate(const Options &options)
{
    requireOption(options.xe >= 0, "XE", options.xe, "a number of 0 or more");
    requireOption(options.fe >= 0, "FE", options.fe, "a number of 0 or more");
    requireOption(options.fstep > 0, "FSTEP", options.fstep, "a number above 0");
    requireOption(options.ipar == 0 || options.ipar == 1, "IPAR", options.ipar, "0 or 1");
    requireOption(options.maxk >= 1, "MAXK", static_cast<double>(options.maxk), "at least 1");
    requireOption(options.omega > 0 && options.omega < 2, "The relaxation omega", options.omega, "above 0 and below 2");
    requireOption(options.maxSweeps >= 1, "The limit on sweeps", static_cast<double>(options.maxSweeps), "at least 1");
    if (options.timeLimit)
        requireOption(*options.timeLimit > 0, "The time limit", *options.timeLimit, "a number of seconds above 0");
    for (const double u : options.start)
        requireOption(true, "A starting multiplier", u, "finite");
}

std::string_view methodName(MethodKind method)
{
    return methodKindNames[static_cast<std::size_t>(method)];
}

std::string_view orderName(Order order)
{
    return coordinateOrderNames[static_cast<std::size_t>(order)];
}

std::optional<MethodKind> methodNamed(std::string_view name)
{
    const auto found = std::find(methodKindNames.begin(), methodKindNames.end(), name);
    if (found == methodKindNames.end())
        return std::nullopt;
    return static_cast<MethodKind>(found - methodKindNames.begin());
}

std::optional<Order> orderNamed(std::string_view name)
{
    const auto found = std::find(coordinateOrderNames.begin(), coordinateOrderNames.end(), name);
    if (found == coordinateOrderNames.end())
        return std::nullopt;
    return static_cast<Order>(found - coordinateOrderNames.begin());
}

} // namespace qpx
