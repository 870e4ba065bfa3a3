#include "core/trace/history.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// φ(u) − φ* = (x − x*)ᵀC(x − x*) + Σ uᵢ·slackᵢ*. No term is negative, so a small gap keeps its digits.
double gapToOptimum(const Model &model, const Vector &u, const Vector &offset)
{
    const Result &exact = model.exact;
    double gap = model.problem->senseSign() * offset.dot(model.problem->C * offset);
    for (Index i = 0; i < u.size(); ++i) {
        if (u[i] != 0 && exact.states[i] == ConstraintState::Inactive)
            gap += u[i] * exact.slack[i];
    }
    return std::max(gap, 0.0);
}

} // namespace

std::optional<Index> mostViolated(const DualProblem &dual, const Vector &slack)
{
    std::optional<Index> worst;
    double largest = 0;
    for (Index i = 0; i < slack.size(); ++i) {
        if (std::abs(slack[i]) > largest && (slack[i] < 0 || dual.isFree(i))) {
            largest = std::abs(slack[i]);
            worst = i;
        }
    }
    return worst;
}

Iterate iterateAt(const Model &model, Vector u, std::int64_t position, std::int64_t sweep)
{
    const DualProblem &dual = *model.dual;
    Iterate point{.sample = {}, .u = std::move(u), .x = {}, .slack = {}};
    point.x = dual.x(point.u);
    point.slack = dual.slacks(point.x);

    Sample &sample = point.sample;
    sample.position = position;
    sample.sweep = sweep;
    sample.phi = dual.phi(point.u);
    sample.objective = model.problem->objective(point.x);
    if (const std::optional<Index> worst = mostViolated(dual, point.slack))
        sample.violation = std::abs(point.slack[*worst]);
    sample.gap = sample.error = sample.dualError = std::numeric_limits<double>::quiet_NaN();
    if (model.hasOptimum()) {
        const Vector offset = point.x - model.exact.x;
        sample.gap = gapToOptimum(model, point.u, offset);
        sample.error = offset.norm();
        sample.dualError = (point.u - model.exact.u).norm();
    }
    return point;
}

Iterate iterateAt(const Model &model, const Trace &trace, std::int64_t position)
{
    position = std::clamp<std::int64_t>(position, 0, trace.size());
    return iterateAt(model, trace.u(position), position, trace.sweepAt(position));
}

} // namespace qpx
