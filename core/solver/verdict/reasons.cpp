#include "core/solver/verdict/reasons.h"

#include "core/problem/count_text.h"
#include "core/problem/number_text.h"

#include <cmath>

namespace qpx {
namespace {

/// Below this, a residual is the last digits of the arithmetic, and its size tells nothing.
constexpr double fullPrecision = 1e-14;
/// A sentence lists no more names than this; the result holds them all.
constexpr std::size_t mostNamesInReason = 6;
/// A distance above this share of ‖x*‖, or of 1 where x* is the origin, shows in a plot and earns a warning.
constexpr double farShare = 1e-2;

std::string listOfNames(const std::vector<std::string> &names)
{
    const std::size_t shown = names.size() > mostNamesInReason ? mostNamesInReason - 1 : names.size();
    std::string text;
    for (std::size_t k = 0; k < shown; ++k) {
        if (k > 0)
            text += k + 1 == names.size() ? " and " : ", ";
        text += names[k];
    }
    if (shown < names.size())
        text += " and " + std::to_string(names.size() - shown) + " more";
    return text;
}

/// "x2"; "the direction x1 : x2 = 1 : -0.5"; or, for many variables, only their names.
std::string directionText(const Problem &problem, const Vector &direction)
{
    constexpr std::size_t mostComponents = 3;
    const double largest = direction.cwiseAbs().maxCoeff();
    std::vector<std::string> names;
    std::string left, right;
    for (Index j = 0; j < direction.size(); ++j) {
        if (direction(j) == 0)
            continue;
        const char *separator = names.empty() ? "" : " : ";
        names.push_back(problem.variableNames[j]);
        left += separator + names.back();
        right += separator + roundedText(direction(j) / largest, 3);
    }
    if (names.size() > mostComponents)
        return "a combination of " + listOfNames(names);
    return names.size() == 1 ? left : "the direction " + left + " = " + right;
}

std::string howItStopped(const Result &result)
{
    const std::string sweeps = counted(result.counters.sweeps, "sweep");
    switch (result.stop) {
    case Stop::Xe:
        return "XE ended the run after " + sweeps;
    case Stop::Fe:
        return "FE ended the run after " + sweeps;
    case Stop::Evaluations:
        return "MAXK ended the run after " + counted(result.counters.evaluations, "evaluation");
    case Stop::Sweeps:
        return "The sweep limit ended the run after " + sweeps;
    case Stop::Time:
        return "The time limit ended the run after " + sweeps;
    case Stop::Interrupted:
        return "The run was interrupted after " + sweeps;
    case Stop::Running:
        return "The run has made " + counted(result.counters.steps, "step") + " so far";
    case Stop::Exact:
    case Stop::Unbounded:
    case Stop::Breakdown:
        break;
    }
    return "Rounding defeated the method after " + counted(result.counters.steps, "step");
}

std::string worstCondition(const Residuals &residuals)
{
    const double worst = residuals.worst();
    const char *name = "the sign of a multiplier";
    if (worst == residuals.feasibility)
        name = "feasibility";
    else if (worst == residuals.stationarity)
        name = "stationarity";
    else if (worst == residuals.complementarity)
        name = "complementary slackness";
    return name + (" is off by a relative " + roundedText(worst, 2));
}

} // namespace

std::string runReason(const Result &result)
{
    const double worst = result.residuals.worst();
    if (result.status == Status::Optimal) {
        if (worst <= fullPrecision)
            return "The optimality conditions hold to a relative 1e-14 or better.";
        return "The optimality conditions hold to a relative " + roundedText(worst, 1)
               + (worst > optimalityTolerance ? ", which is what the conditioning of C allows." : ".");
    }
    if (worst == infinity)
        return "The numbers grew beyond the range of double precision; rescale the problem.";
    const std::string stopped = howItStopped(result);
    if (!result.distance && worst <= optimalityTolerance)
        return stopped + ", at a point that meets the optimality conditions.";
    if (!result.distance)
        return stopped + "; " + worstCondition(result.residuals) + ".";
    const std::string distance = roundedText(*result.distance, 2);
    const double size = result.optimum.norm();
    const bool atOrigin = size <= optimalityTolerance * *result.distance;
    if (result.status == Status::Approximate && *result.distance > farShare * (atOrigin ? 1 : size))
        return stopped + ", far too early: x is still " + distance + " from the optimum.";
    return stopped + ", with x at a distance of " + distance + " from the optimum.";
}

std::string conflictReason(const Problem &problem, const std::vector<Constraint> &constraints,
                           const std::vector<Index> &conflict)
{
    std::vector<std::string> names;
    names.reserve(conflict.size());
    for (const Index i : conflict)
        names.push_back(constraintName(problem, constraints[i], i));
    if (conflict.size() == 2)
        return "No point satisfies both " + listOfNames(names) + ".";
    if (conflict.size() > 2)
        return "No point satisfies " + listOfNames(names) + " together, though any "
               + std::to_string(conflict.size() - 1) + " of them can hold.";
    const bool infinite = std::isinf(constraints[conflict.front()].limit);
    return "No point satisfies " + names.front()
           + (infinite ? ": its limit is infinite on the wrong side."
                       : ": its coefficients are all 0, and 0 misses its limit.");
}

std::string flatnessReason(const Problem &problem, const Flatness &flatness)
{
    if (problem.C.isZero(0))
        return "C is singular, indeed zero: the objective is linear.";
    const std::string along = directionText(problem, flatness.direction);
    if (!flatness.indefinite)
        return "C is singular: the objective has no curvature along " + along + ".";
    if (problem.sense == Sense::Maximize)
        return "A maximum needs C negative definite, but the objective curves upward along " + along + ".";
    return "C is indefinite: the objective curves downward along " + along + ".";
}

} // namespace qpx
