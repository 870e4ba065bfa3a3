#include "core/analysis/convergence/settling.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace qpx {
namespace {

/// Of errorScale(): a run this near x* has found its own multipliers, where u* is not unique.
constexpr double nearOptimumShare = 1e-3;
/// Of the size of x: below this, an error is mostly the rounding of x(u) and of x*.
constexpr double roundingErrorShare = 1e-11;

std::vector<Index> supportOf(const Model &model, const Vector &u)
{
    std::vector<Index> support;
    for (Index i = 0; i < u.size(); ++i) {
        if ((u[i] != 0 || model.dual->isFree(i)) && model.dual->curvature(i) > 0)
            support.push_back(i);
    }
    return support;
}

std::vector<Index> finalActiveSet(const Model &model, const Iterate &last)
{
    std::vector<Index> exact = supportOf(model, model.exact.u);
    std::vector<Index> own = supportOf(model, last.u);
    const bool allTight = std::all_of(own.begin(), own.end(), [&](Index i) { return model.isTightAtOptimum(i); });
    const bool complete = std::includes(own.begin(), own.end(), exact.begin(), exact.end())
                          || last.sample.error <= nearOptimumShare * errorScale(model);
    return allTight && complete ? own : exact;
}

std::vector<Index> misplacedConstraints(const Model &model, const std::vector<Index> &active, const Vector &u)
{
    std::vector<Index> misplaced;
    for (Index i = 0; i < u.size(); ++i) {
        const bool wronglyIn = u[i] != 0 && !model.isTightAtOptimum(i) && model.dual->curvature(i) > 0;
        const bool wronglyOut = u[i] == 0 && model.exact.u[i] != 0 && !model.dual->isFree(i)
                                && std::binary_search(active.begin(), active.end(), i);
        if (wronglyIn || wronglyOut)
            misplaced.push_back(i);
    }
    return misplaced;
}

} // namespace

double errorScale(const Model &model)
{
    constexpr double roundingShare = 1e-9;
    const double way = (model.dual->freeMinimum() - model.exact.x).norm();
    const double size = model.exact.x.norm();
    if (way <= roundingShare * size || size <= roundingShare * way)
        return std::max(way, size);
    return std::min(way, size);
}

std::vector<Index> tightConstraints(const Model &model)
{
    std::vector<Index> tight;
    for (Index i = 0; i < model.dual->size(); ++i) {
        if (model.isTightAtOptimum(i) && model.dual->curvature(i) > 0)
            tight.push_back(i);
    }
    return tight;
}

Settling settlingOf(const Recording &recording)
{
    const Model &model = *recording.model;
    Settling settling;
    settling.active = finalActiveSet(model, *recording.history.back());
    for (const auto &point : std::views::reverse(recording.history)) {
        settling.latecomers = misplacedConstraints(model, settling.active, point->u);
        if (!settling.latecomers.empty())
            break;
        settling.settled.push_back(point->sample);
    }
    std::reverse(settling.settled.begin(), settling.settled.end());
    return settling;
}

std::optional<double> measuredRate(const Recording &recording, const Settling &settling)
{
    constexpr std::size_t fewestSweepEnds = 4;
    const Model &model = *recording.model;
    const Index m = std::max<Index>(model.dual->size(), 1);
    const double floor = roundingErrorShare * std::max(model.exact.x.norm(), model.dual->freeMinimum().norm());
    std::vector<Sample> ends;
    std::copy_if(settling.settled.begin(), settling.settled.end(), std::back_inserter(ends),
                 [&](const Sample &sample) { return sample.position % m == 0 && sample.error > floor; });
    if (ends.size() < fewestSweepEnds)
        return std::nullopt;
    // The later half, when the faster modes have died away.
    const std::int64_t middle = (ends.front().position + ends.back().position) / 2;
    const Sample &first = *std::find_if(ends.begin(), ends.end() - 2,
                                        [middle](const Sample &sample) { return sample.position >= middle; });
    const double sweeps = static_cast<double>(ends.back().position - first.position) / static_cast<double>(m);
    return std::pow(ends.back().error / first.error, 1 / sweeps);
}

} // namespace qpx
