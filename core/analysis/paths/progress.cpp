#include "core/analysis/paths/progress.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

std::int64_t positionOfIterate(const std::shared_ptr<const Iterate> &point)
{
    return point->sample.position;
}

/// Each multiplier's share of the movement between points of the history, summed. Movement is measured in x, in the
/// metric of C, where a unit of uᵢ is worth √Gᵢᵢ.
Vector sharesOfMovement(const DualProblem &dual, const History &history)
{
    constexpr Index mostEntries = 400'000; // Keeps this well within a frame.
    const Index m = dual.size();
    const Index stride = 1 + std::ssize(history) * m / mostEntries;
    Vector curvature(m);
    for (Index i = 0; i < m; ++i)
        curvature(i) = dual.curvature(i);

    Vector shares = Vector::Zero(m);
    Vector movement(m);
    const Index last = std::ssize(history) - 1;
    for (Index k = 0; k < last; k += stride) {
        movement = (history[std::min(k + stride, last)]->u - history[k]->u).cwiseAbs2().cwiseProduct(curvature);
        if (const double total = movement.sum(); total > 0 && std::isfinite(total))
            shares += movement / total;
    }
    return shares;
}

} // namespace

Ranking rankConstraints(const Recording &recording)
{
    const Model &model = *recording.model;
    Vector shares = sharesOfMovement(*model.dual, recording.history);
    const double aboveAnyShare = static_cast<double>(recording.history.size()) + 1;
    for (const Index i : model.exact.conflict)
        shares(i) += aboveAnyShare;

    Ranking ranking;
    std::vector<Index> violated, rest;
    for (Index i = 0; i < shares.size(); ++i) {
        if (shares(i) > 0)
            ranking.order.push_back(i);
        else if (recording.history.front()->slack(i) < 0 || recording.history.back()->slack(i) < 0)
            violated.push_back(i);
        else
            rest.push_back(i);
    }
    std::ranges::sort(ranking.order, {}, [&shares](Index i) { return std::pair(-shares(i), i); });
    ranking.moving = std::ssize(ranking.order);
    ranking.order.insert(ranking.order.end(), violated.begin(), violated.end());
    ranking.order.insert(ranking.order.end(), rest.begin(), rest.end());
    return ranking;
}

std::vector<std::int64_t> detailPositions(const Recording &recording, std::int64_t first, std::int64_t last)
{
    const Trace &trace = recording.trace;
    const History &history = recording.history;
    first = std::max<std::int64_t>(first, 0);
    last = std::min(last, trace.size());
    if (last <= first)
        return {};
    // No more points than the history itself, whose number is fitted to the size of the problem.
    const std::int64_t wanted = std::clamp<std::int64_t>(std::ssize(history), 2, 400);
    const std::int64_t known = std::ranges::upper_bound(history, last, {}, positionOfIterate)
                               - std::ranges::lower_bound(history, first, {}, positionOfIterate);
    if (known > last - first || (known >= wanted / 2 && last - first >= wanted))
        return {};

    // Within a sweep the measures swing to and fro, and evenly spaced points would show a false pattern.
    const bool bySweeps = last - first >= wanted && trace.sweepAt(last) - trace.sweepAt(first) > wanted / 10;
    std::vector<std::int64_t> positions;
    for (std::int64_t k = 0; k < wanted; ++k) {
        const std::int64_t position = first + (last - first) * k / (wanted - 1);
        positions.push_back(bySweeps ? trace.endOfSweep(trace.sweepAt(position)) : position);
    }
    positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
    return positions;
}

History withDetail(const Recording &recording, const std::vector<std::int64_t> &positions, const std::stop_token &stop)
{
    History points;
    auto known = recording.history.begin();
    for (const std::int64_t position : positions) {
        if (stop.stop_requested())
            break;
        while (known != recording.history.end() && positionOfIterate(*known) <= position)
            points.push_back(*known++);
        if (!points.empty() && positionOfIterate(points.back()) == position)
            continue;
        points.push_back(std::make_shared<const Iterate>(recording.at(position)));
    }
    points.insert(points.end(), known, recording.history.end());
    return points;
}

History sweepEnds(const History &history)
{
    History ends;
    for (std::size_t k = 0; k < history.size(); ++k) {
        if (k + 1 == history.size() || history[k + 1]->sample.sweep != history[k]->sample.sweep)
            ends.push_back(history[k]);
    }
    return ends;
}

std::vector<SetChange> activeSetChanges(const History &history, Index constraint)
{
    std::vector<SetChange> changes;
    for (std::size_t k = 1; k < history.size(); ++k) {
        const bool active = history[k]->u(constraint) != 0;
        if (active != (history[k - 1]->u(constraint) != 0))
            changes.push_back({k, active});
    }
    return changes;
}

} // namespace qpx
