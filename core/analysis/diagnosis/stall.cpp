#include "core/analysis/diagnosis/stall.h"

#include "core/analysis/convergence/settling.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// x stands still when it moves this much less than the multipliers' moves, one by one, would move it…
constexpr double stalledMotionShare = 1e-3;
/// …and by less than this share of its error between two points of the history.
constexpr double stalledProgressShare = 1e-3;
/// Of errorScale(): nearer to x* than this, standing still is having arrived.
constexpr double stalledErrorShare = 1e-6;
constexpr std::int64_t fewestStalledSweeps = 5;
/// Of the largest move: what makes a multiplier part of the stall.
constexpr double stalledMemberShare = 0.05;

/// How far each multiplier's change, alone, moves x in the metric of C.
Vector separateMoves(const DualProblem &dual, const Iterate &from, const Iterate &to)
{
    Vector moves = (to.u - from.u).cwiseAbs();
    for (Index i = 0; i < moves.size(); ++i)
        moves[i] *= std::sqrt(dual.curvature(i) / 2);
    return moves;
}

bool standsStill(const Model &model, const Iterate &from, const Iterate &to, double smallestError)
{
    const Vector shift = to.x - from.x;
    if (to.sample.error <= smallestError || shift.norm() > stalledProgressShare * to.sample.error)
        return false;
    const double together = std::sqrt(std::abs(shift.dot(model.problem->C * shift)));
    return together < stalledMotionShare * separateMoves(*model.dual, from, to).norm();
}

Stall describeStall(const DualProblem &dual, const Iterate &from, const Iterate &to)
{
    Stall stall{from.sample.sweep, to.sample.sweep, 0, to.sample.error, {}, {}};
    const Vector moves = separateMoves(dual, from, to);
    const double noticeable = stalledMemberShare * moves.maxCoeff();
    double soonest = infinity;
    for (Index i = 0; i < moves.size(); ++i) {
        const double fall = (from.u[i] - to.u[i]) / static_cast<double>(stall.lastSweep - stall.firstSweep);
        if (moves[i] >= noticeable)
            stall.constraints.push_back(i);
        if (!dual.isFree(i) && fall > 0 && from.u[i] / fall < soonest) {
            soonest = from.u[i] / fall;
            stall.drain = {i, from.u[i], fall};
        }
    }
    std::ranges::stable_sort(stall.constraints, {}, [&](Index i) { return -moves[i]; });
    if (stall.drain && std::ranges::count(stall.constraints, stall.drain->constraint) == 0)
        stall.constraints.push_back(stall.drain->constraint);
    return stall;
}

} // namespace

std::optional<Stall> findStall(const Recording &recording, std::int64_t settledAt)
{
    const Model &model = *recording.model;
    const Index m = std::max<Index>(model.dual->size(), 1);
    const double smallestError = stalledErrorShare * errorScale(model);
    History ends;
    std::ranges::copy_if(recording.history, std::back_inserter(ends), [=](const auto &point) {
        return point->sample.position % m == 0 && point->sample.position <= settledAt;
    });

    const auto sweepsBetween = [&](std::size_t a, std::size_t b) {
        return ends[b]->sample.sweep - ends[a]->sample.sweep;
    };
    std::size_t first = 0, longestFirst = 0, longestLast = 0;
    std::int64_t total = 0;
    for (std::size_t last = 1; last < ends.size(); ++last) {
        if (!standsStill(model, *ends[last - 1], *ends[last], smallestError)) {
            first = last;
            continue;
        }
        total += sweepsBetween(last - 1, last);
        if (sweepsBetween(first, last) > sweepsBetween(longestFirst, longestLast)) {
            longestFirst = first;
            longestLast = last;
        }
    }
    if (sweepsBetween(longestFirst, longestLast) < fewestStalledSweeps)
        return std::nullopt;
    Stall stall = describeStall(*model.dual, *ends[longestFirst], *ends[longestLast]);
    stall.sweeps = total;
    return stall;
}

} // namespace qpx
