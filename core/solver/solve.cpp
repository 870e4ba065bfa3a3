#include "core/solver/solve.h"
#include "core/solver/solver.h"
#include "core/solver/stopwatch.h"
#include "core/solver/verdict/verdict.h"

namespace qpx {
namespace {

constexpr double secondsBetweenReports = std::chrono::duration<double>(timeBetweenReports).count();

void advanceWithReports(Solver &solver, const std::stop_token &stop, const SolveProgress &progress)
{
    Stopwatch sinceReport;
    std::int64_t steps = 1;
    while (!solver.finished() && !stop.stop_requested()) {
        const Stopwatch slice;
        solver.advance(steps, stop);
        if (slice.seconds() < secondsBetweenReports / 10)
            steps *= 2;
        if (sinceReport.seconds() >= secondsBetweenReports) {
            progress(solver.counters(), solver.phi());
            sinceReport = {};
        }
    }
}

Result runToEnd(std::shared_ptr<const DualProblem> dual, const Options &options, const Result &exact,
                const std::stop_token &stop, const SolveProgress &progress)
{
    Solver solver(std::move(dual), options);
    if (progress)
        advanceWithReports(solver, stop, progress);
    else
        solver.advance(std::numeric_limits<std::int64_t>::max(), stop);
    Result result = solver.result(exact);
    if (!solver.finished())
        markInterrupted(result);
    return result;
}

Result solveModel(Model model, const Options &options, const std::stop_token &stop, const SolveProgress &progress)
{
    if (!model.dual)
        return std::move(model.exact);
    if (options.method == MethodKind::ActiveSet)
        return runToEnd(std::move(model.dual), options, model.exact, stop, progress);
    // The true answer comes first, so that an interrupted run can still say how far off it is.
    Result exact = solveExactly(model.dual, stop);
    if (!model.dual->prepareRoundNormals(stop)) // Interrupted. Only this method can give u = 0 without them.
        return runToEnd(std::move(model.dual), exactOptions(), exact, stop, {});
    return runToEnd(std::move(model.dual), options, exact, stop, progress);
}

} // namespace

Result solveExactly(std::shared_ptr<const DualProblem> dual, const std::stop_token &stop)
{
    return runToEnd(std::move(dual), exactOptions(), {}, stop, {});
}

Result solve(std::shared_ptr<const Problem> problem, const Options &options, const std::stop_token &stop,
             const SolveProgress &progress)
{
    const Stopwatch stopwatch;
    validate(options);
    validate(*problem);
    Result result = solveModel(factorModel(std::move(problem), stop), options, stop, progress);
    result.seconds = stopwatch.seconds();
    return result;
}

} // namespace qpx
