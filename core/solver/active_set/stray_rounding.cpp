#include "core/solver/active_set/stray_rounding.h"

#include "core/solver/verdict/conditions.h"

namespace qpx {
namespace {

/// Each round follows the rounding through one more row that ties two such variables together.
constexpr int strayRoundingRounds = 8;

/// Changes the variable with the largest term so that the constraint holds with no slack.
void meetByLargestTerm(const DualProblem &dual, Index constraint, Vector &x)
{
    const Vector a = normal(dual.problem(), dual.constraints()[constraint]);
    Index j = 0;
    if (a.cwiseProduct(x).cwiseAbs().maxCoeff(&j) == 0)
        return;
    x(j) = 0;
    x(j) = dual.normals().slack(constraint, x) / a(j) + 0.0;
}

/// Lets the working set's multipliers take up what they can of the imbalance at x.
void rebalance(const DualProblem &dual, const WorkingSet &working, const Vector &x, Vector &u)
{
    Vector imbalance = dual.imbalance(x, u);
    dual.factor().forward(imbalance.data(), {0, imbalance.size()});
    Vector change = Vector::Zero(working.size());
    working.solveCorrection(imbalance, change);
    for (Index k = 0; k < working.size(); ++k) {
        const Index i = working.constraint(k);
        u(i) = dual.clip(i, u(i) + change(k));
    }
}

} // namespace

void clearStrayRounding(const DualProblem &dual, const WorkingSet &working, Vector &x, Vector &u)
{
    Result trial;
    trial.x = x;
    trial.u = u;
    measureConditions(dual, trial);
    for (int round = 0; round < strayRoundingRounds && trial.residuals.feasibility > optimalityTolerance; ++round) {
        for (Index i = 0; i < dual.size(); ++i) {
            if (trial.states[i] == ConstraintState::Violated)
                meetByLargestTerm(dual, i, trial.x);
        }
        rebalance(dual, working, trial.x, trial.u);
        measureConditions(dual, trial);
    }
    if (trial.residuals.worst() <= optimalityTolerance && agreesWithOptimum(dual, trial.x, x)) {
        x = std::move(trial.x);
        u = std::move(trial.u);
    }
}

} // namespace qpx
