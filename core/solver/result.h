#pragma once

#include "core/solver/step.h"

#include <optional>
#include <string>
#include <string_view>

namespace qpx {

/// The relative accuracy to which the optimality conditions must hold.
inline constexpr double optimalityTolerance = 1e-8;
/// No conditioning excuses more than this.
inline constexpr double mostExcusedResidual = 1e-6;

/// What is true of the point reached, judged on the original data.
enum class Status { Optimal, Approximate, Limit, Infeasible, NotPositiveDefinite, Failed };

/// Why the method stopped, which is another question.
enum class Stop { Running, Xe, Fe, Exact, Evaluations, Sweeps, Time, Interrupted, Unbounded, Breakdown };

/// Loose: it has both slack and a multiplier, which happens only short of the optimum.
enum class ConstraintState { Inactive, Active, WeaklyActive, Loose, Violated, Off };

/// The constraint holds with equality, whatever its multiplier.
constexpr bool isTight(ConstraintState state)
{
    return state == ConstraintState::Active || state == ConstraintState::WeaklyActive;
}

/// The worst relative failure of each optimality condition. None changes with the scale of a row or a variable.
struct Residuals {
    double feasibility = 0;
    double stationarity = 0;
    double sign = 0;
    double complementarity = 0;

    double worst() const;
};

/// Why C is not positive definite.
struct Flatness {
    bool indefinite = false; ///< Else singular.
    Vector direction;        ///< A unit d with dᵀCd ≤ 0, to rounding, for the objective as minimised.
    double shift = 0;        ///< A round ε for which that C + εI is safely definite.
};

struct Result {
    Status status = Status::Limit;
    std::string reason; ///< One sentence with the evidence.
    Stop stop = Stop::Running;

    Vector x, u, slack; ///< Empty where C is not positive definite. For an inequality of either direction, u ≥ 0.
    std::vector<ConstraintState> states;
    double objective = 0; ///< In the user's sense, with the constant.
    Residuals residuals;
    Counters counters;

    std::optional<double> distance; ///< ‖x − x*‖, where x* is known.
    Vector optimum;                 ///< x*, where another method than this run found it; else empty.
    std::vector<Index> conflict;    ///< Constraints that cannot hold together, none of which can be left out.
    std::optional<Flatness> flatness;
    double seconds = 0;
};

/// MNP1R's code: 0, 4 or 65.
int ierr(Status status);
std::string_view statusName(Status status);
std::optional<Status> statusNamed(std::string_view name);

} // namespace qpx
