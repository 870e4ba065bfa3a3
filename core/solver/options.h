#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace qpx {

enum class MethodKind { Mnp1r, Hildreth, Gradient, ActiveSet };
enum class Order { Cyclic, Greedy, Random };

inline constexpr std::array allMethods{MethodKind::Mnp1r, MethodKind::Hildreth, MethodKind::Gradient,
                                       MethodKind::ActiveSet};

/// Such a method's sweep has one step for each constraint; any other's has one step.
constexpr bool movesOneCoordinate(MethodKind method)
{
    return method == MethodKind::Mnp1r || method == MethodKind::Hildreth;
}

struct Options {
    MethodKind method = MethodKind::Mnp1r;
    double xe = 1e-8; ///< Stop when no uᵢ changed by more than this in a sweep.
    double fe = 1e-9; ///< Stop when φ changed by no more than this in a sweep.

    double fstep = 1;               ///< MNP1R: the first step length.
    int ipar = 1;                   ///< MNP1R: 1 splits a failed step at once, 0 after an idle sweep.
    std::int64_t maxk = 10'000'000; ///< MNP1R: the most evaluations of φ.

    Order order = Order::Cyclic; ///< Hildreth.
    double omega = 1;            ///< Hildreth: relaxation, in (0, 2).
    std::uint32_t seed = 0;      ///< Hildreth: for the random order.

    std::int64_t maxSweeps = 1'000'000;
    std::optional<double> timeLimit; ///< Seconds.
    /// The first u. Entries that are missing are 0, and those without a constraint are ignored.
    std::vector<double> start;

    friend bool operator==(const Options &, const Options &) = default;
};

/// The active-set method with no limits.
Options exactOptions();

/// Throws an InputError that names the option and its range.
void validate(const Options &options);

// The names of the command line and of saved sessions.
std::string_view methodName(MethodKind method);
std::string_view orderName(Order order);
std::optional<MethodKind> methodNamed(std::string_view name);
std::optional<Order> orderNamed(std::string_view name);

} // namespace qpx
