#pragma once

#include "core/solver/dual_problem.h"
#include "core/solver/result.h"

#include <stop_token>

namespace qpx {

/// A problem with all that its runs share: the factorisation and the true answer.
struct Model {
    std::shared_ptr<const Problem> problem;
    std::vector<Constraint> constraints;
    /// Null where no method can start: C is not positive definite, or a limit is infinite on the wrong side.
    std::shared_ptr<const DualProblem> dual;
    /// The verdict of the active-set method, or the reason that there is no dual.
    Result exact;

    bool hasOptimum() const { return exact.status == Status::Optimal; }
    bool isTightAtOptimum(Index constraint) const { return hasOptimum() && isTight(exact.states[constraint]); }
};

/// If a stop is requested meanwhile, `exact` has the status Limit.
std::shared_ptr<const Model> prepareModel(std::shared_ptr<const Problem> problem, const std::stop_token &stop = {});
/// The first half of prepareModel(): the dual, or the reason that there is none.
/// Where there is a dual, `constraints` and `exact` are left empty.
Model factorModel(std::shared_ptr<const Problem> problem, const std::stop_token &stop = {});

} // namespace qpx
