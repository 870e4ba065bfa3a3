#include "core/solver/model.h"

#include "core/solver/factor/definiteness.h"
#include "core/solver/solve.h"
#include "core/solver/stopwatch.h"
#include "core/solver/verdict/verdict.h"

#include <cmath>
#include <utility>

namespace qpx {

Model factorModel(std::shared_ptr<const Problem> problem, const std::stop_token &stop)
{
    Model model;
    model.problem = std::move(problem);
    const Problem &data = *model.problem;
    model.constraints = constraintsOf(data);

    Cholesky factor(data.C, 2 * data.senseSign(), {}, stop);
    if (!isSafelyDefinite(factor)) {
        const bool interrupted = factor.outcome() == Cholesky::Outcome::Interrupted;
        std::optional<Flatness> flatness = interrupted ? std::nullopt : findFlatness(data, stop);
        model.exact = flatness ? notDefiniteVerdict(data, std::move(*flatness)) : interruptedVerdict();
        return model;
    }
    for (Index i = 0; i < std::ssize(model.constraints); ++i) {
        if (std::isinf(model.constraints[i].b())) {
            model.exact = unreachableLimitVerdict(data, model.constraints, i);
            return model;
        }
    }
    model.dual =
        std::make_shared<const DualProblem>(model.problem, std::exchange(model.constraints, {}), std::move(factor));
    return model;
}

std::shared_ptr<const Model> prepareModel(std::shared_ptr<const Problem> problem, const std::stop_token &stop)
{
    const Stopwatch stopwatch;
    auto model = std::make_shared<Model>(factorModel(std::move(problem), stop));
    if (model->dual) {
        model->constraints = model->dual->constraints();
        model->exact = solveExactly(model->dual, stop);
    }
    model->exact.seconds = stopwatch.seconds();
    // Here, so that no view that asks for an entry of G has to wait for it.
    if (model->dual && !model->dual->prepareRoundNormals(stop))
        model->exact = interruptedVerdict();
    return model;
}

} // namespace qpx
