#include "core/analysis/diagnosis/trial.h"

#include "core/solver/solver.h"

#include <algorithm>

namespace qpx {
namespace {

constexpr std::int64_t fewestTrialSweeps = 10;
/// What a step costs beside its product, in multiplications.
constexpr double stepOverhead = 40;

} // namespace

bool isStopRule(Stop stop)
{
    return stop == Stop::Xe || stop == Stop::Fe || stop == Stop::Exact;
}

std::int64_t affordableSweeps(const DualProblem &dual, const Options &options, double multiplications)
{
    const auto m = static_cast<double>(dual.size());
    const auto n = static_cast<double>(dual.variableCount());
    const bool greedy = options.method == MethodKind::Hildreth && options.order == Order::Greedy;
    const double sweepCost = m * (stepOverhead + (greedy ? m * n : n));
    return std::max(static_cast<std::int64_t>(multiplications / (sweepCost + 1)), fewestTrialSweeps);
}

Trial tryPlan(const Model &model, const Plan &plan, std::int64_t mostSweeps, const std::stop_token &stop)
{
    std::shared_ptr<const DualProblem> dual = model.dual;
    if (std::shared_ptr<const Problem> problem = problemFor(model.problem, plan); problem != model.problem)
        dual = prepareModel(std::move(problem), stop)->dual;
    if (!dual)
        return {{}, infinity, false};
    Options options = plan.options;
    options.maxSweeps = std::clamp<std::int64_t>(mostSweeps, 1, options.maxSweeps);
    options.timeLimit = trialSeconds;
    Solver solver(dual, options);
    solver.advance(INT64_MAX, stop);
    return {solver.counters(), (dual->x(solver.u()) - model.exact.x).norm(), isStopRule(solver.stop())};
}

} // namespace qpx
