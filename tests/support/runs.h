#pragma once

#include "core/solver/model.h"
#include "core/trace/plan.h"
#include "tests/support/planted_problems.h"

// Inline, because not every test program links the solver.
namespace qpx::test {

inline std::shared_ptr<const Model> modelOf(Problem problem)
{
    return prepareModel(std::make_shared<const Problem>(std::move(problem)));
}

inline Problem denseProblem(Index variables, Index rows, Index active, unsigned seed)
{
    Random random(seed);
    return plantOptimum({.variables = variables, .rows = rows, .active = active}, random).problem;
}

inline Plan planWith(MethodKind method)
{
    Plan plan;
    plan.options.method = method;
    return plan;
}

/// Hildreth's method, with the stop rules off.
inline Plan planOfSweeps(std::int64_t sweeps)
{
    Plan plan = planWith(MethodKind::Hildreth);
    plan.options.xe = plan.options.fe = 0;
    plan.options.maxSweeps = sweeps;
    return plan;
}

} // namespace qpx::test
