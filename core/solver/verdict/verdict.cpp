#include "core/solver/verdict/verdict.h"

#include "core/solver/factor/definiteness.h"
#include "core/solver/verdict/conditions.h"
#include "core/solver/verdict/reasons.h"

namespace qpx {
namespace {

/// Rounding the data alone moves x by ε times the condition number.
double conditioningAllowance(const DualProblem &dual)
{
    return std::min(mostExcusedResidual, std::numeric_limits<double>::epsilon() * conditionEstimate(dual.factor()));
}

Status statusOf(const DualProblem &dual, const Result &exact, const Result &result)
{
    if (!result.conflict.empty())
        return Status::Infeasible;
    const bool conditionsHold = result.residuals.worst() <= optimalityTolerance;
    switch (result.stop) {
    case Stop::Exact:
        return conditionsHold || result.residuals.worst() <= conditioningAllowance(dual) ? Status::Optimal
                                                                                         : Status::Failed;
    case Stop::Xe:
    case Stop::Fe:
        if (conditionsHold && (exact.status != Status::Optimal || agreesWithOptimum(dual, result.x, exact.x)))
            return Status::Optimal;
        return result.residuals.worst() < infinity ? Status::Approximate : Status::Failed;
    case Stop::Unbounded:
    case Stop::Breakdown:
        return Status::Failed;
    case Stop::Running:
    case Stop::Evaluations:
    case Stop::Sweeps:
    case Stop::Time:
    case Stop::Interrupted:
        break;
    }
    return Status::Limit;
}

} // namespace

void judge(const DualProblem &dual, const Result &exact, Result &result)
{
    measureConditions(dual, result);
    if (exact.status == Status::Infeasible)
        result.conflict = exact.conflict;
    result.status = statusOf(dual, exact, result);
    if (exact.status == Status::Optimal) {
        result.optimum = exact.x;
        result.distance = (result.x - exact.x).norm();
    } else if (result.status == Status::Optimal && result.stop == Stop::Exact) {
        result.distance = 0;
    }
    result.reason = result.status == Status::Infeasible
                        ? conflictReason(dual.problem(), dual.constraints(), result.conflict)
                        : runReason(result);
}

void markInterrupted(Result &result)
{
    result.stop = Stop::Interrupted;
    if (result.status == Status::Limit)
        result.reason = runReason(result);
}

Result notDefiniteVerdict(const Problem &problem, Flatness flatness)
{
    Result result;
    result.status = Status::NotPositiveDefinite;
    result.stop = Stop::Breakdown;
    result.reason = flatnessReason(problem, flatness);
    result.flatness = std::move(flatness);
    return result;
}

Result unreachableLimitVerdict(const Problem &problem, const std::vector<Constraint> &constraints, Index constraint)
{
    Result result;
    result.status = Status::Infeasible;
    result.stop = Stop::Unbounded;
    result.conflict = {constraint};
    result.reason = conflictReason(problem, constraints, result.conflict);
    return result;
}

Result interruptedVerdict()
{
    Result result;
    result.stop = Stop::Interrupted;
    result.reason = "The run was interrupted before its first step.";
    return result;
}

} // namespace qpx
