#include "core/analysis/steps/step_profile.h"

#include "core/analysis/steps/move_kind.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

StepProfile coordinateProfile(const DualProblem &dual, const Step &step)
{
    return {.coordinate = step.coordinate,
            .from = step.before,
            .to = isMereRounding(dual, step) ? step.before : step.after,
            .slope = isMereRounding(dual, step) ? 0 : step.slack,
            .curvature = dual.curvature(step.coordinate),
            .lowest = dual.isFree(step.coordinate) ? -infinity : 0,
            .highest = infinity,
            .probes = {step.probes.begin(), step.probes.begin() + step.probeCount}};
}

StepProfile directionProfile(const DualProblem &dual, const Vector &before, const Vector &after)
{
    const Vector move = after - before;
    StepProfile profile;
    profile.to = move.isZero(0) ? 0 : 1;
    const Vector gradient = dual.slacks(dual.x(before));
    profile.slope = gradient.dot(move);
    // The gradient is linear in u, so its change along the move is the curvature. Rounding may make that negative.
    profile.curvature = std::max(0.0, (dual.slacks(dual.x(after)) - gradient).dot(move));
    for (Index i = 0; i < move.size(); ++i) {
        if (move(i) > 0 && !dual.isFree(i))
            profile.lowest = std::max(profile.lowest, -before(i) / move(i));
        else if (move(i) < 0 && !dual.isFree(i))
            profile.highest = std::min(profile.highest, -before(i) / move(i));
    }
    return profile;
}

} // namespace

Box StepProfile::frame() const
{
    double left = std::min(from, to);
    double right = std::max(from, to);
    const auto show = [&](double t) {
        left = std::min(left, t);
        right = std::max(right, t);
    };
    for (const Probe &probe : probes)
        show(probe.u);
    if (curvature > 0) {
        // The vertex and the rise beyond it, unless they are so far that the move would vanish beside them.
        const double toVertex = -slope / curvature;
        const double extent = right > left ? right - left : infinity;
        const double reach = (std::abs(toVertex) > 3 * extent ? 0.3 : 3) * extent;
        const bool allowed = from + toVertex >= lowest && from + toVertex <= highest;
        show(std::clamp(from + (allowed ? 2 : 1) * toVertex, left - reach, right + reach));
        if (from == to && probes.empty())
            show(from - 0.6 * toVertex);
    }
    constexpr double finest = 1e-11; // Relative: a narrower view would show the rounding of t.
    if (right - left <= finest * std::abs(from)) {
        const double half = from == 0 ? 1 : (from == to && probes.empty() ? 0.5 : finest) * std::abs(from);
        show(from - half);
        show(from + half);
    }

    const double margin = 0.14 * (right - left);
    Box box;
    for (const double t : {left - margin / 2, from, to, right + margin / 2})
        box.include({t, phiChange(t)});
    if (curvature > 0) {
        const double vertex = std::clamp(from - slope / curvature, left, right);
        box.include({vertex, phiChange(vertex)});
    }
    const double height = box.height();
    return {{left - margin, box.low.y() - 0.3 * height}, {right + margin, box.high.y() + 0.12 * height}};
}

StepProfile stepProfile(const Recording &recording, std::int64_t position)
{
    const DualProblem &dual = *recording.model->dual;
    const Step step = recording.trace.step(position);
    if (step.coordinate >= 0 && step.others.empty())
        return coordinateProfile(dual, step);
    return directionProfile(dual, recording.trace.u(position - 1), recording.trace.u(position));
}

} // namespace qpx
