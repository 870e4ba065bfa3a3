#include "core/trace/history_sampler.h"

#include <algorithm>

namespace qpx {
namespace {

constexpr std::int64_t mostHistoryPoints = 1024; ///< About the width of a plot in pixels.
constexpr std::int64_t fewestHistoryPoints = 16;
constexpr std::int64_t historyBytes = std::int64_t{24} << 20;
/// Multiplications spent on measuring the points: some tens of milliseconds…
constexpr std::int64_t historyWork = 60'000'000;
/// …or more where that would leave too few points for a curve.
constexpr std::int64_t pointsOfACurve = 64;
/// Near the start, the stride is at most the position divided by (capacity / this).
constexpr std::int64_t headThinning = 16;

std::int64_t historyCapacity(const DualProblem &dual)
{
    const std::int64_t m = dual.size();
    const std::int64_t n = dual.variableCount();
    const std::int64_t byMemory = historyBytes / ((2 * m + n + 1) * std::int64_t{sizeof(double)});
    const std::int64_t byWork = std::max(pointsOfACurve, historyWork / (2 * m * n + 4 * n * n + 1));
    return std::clamp(std::min(byMemory, byWork), fewestHistoryPoints, mostHistoryPoints);
}

} // namespace

HistorySampler::HistorySampler(std::shared_ptr<const Model> model, std::int64_t sweepLength)
    : m_model(std::move(model))
    , m_sweepLength(std::max<std::int64_t>(sweepLength, 1))
    , m_capacity(historyCapacity(*m_model->dual))
{
}

std::int64_t HistorySampler::strideAt(std::int64_t position, std::int64_t length) const
{
    const std::int64_t even = (length + m_capacity - 1) / m_capacity;
    const std::int64_t needed = length <= m_capacity ? 1 : std::min(even, position * headThinning / m_capacity);
    // Long runs are sampled at the ends of sweeps only: within one, the measures swing to and fro.
    std::int64_t stride = even > m_sweepLength / 2 ? m_sweepLength : 1;
    while (stride < needed)
        stride *= 2;
    return stride;
}

std::int64_t HistorySampler::pointAfter(std::int64_t position, std::int64_t length) const
{
    const auto nextMultiple = [position](std::int64_t unit) { return (position / unit + 1) * unit; };
    const std::int64_t stride = strideAt(position, length);
    return std::min(nextMultiple(stride), nextMultiple(std::max(stride, m_sweepLength)));
}

std::int64_t HistorySampler::nextPosition(std::int64_t position) const
{
    return pointAfter(position, position);
}

void HistorySampler::thin(std::int64_t length)
{
    std::erase_if(m_points, [this, length](const auto &point) {
        const std::int64_t position = point->sample.position;
        return position > 0 && pointAfter(position - 1, length) != position;
    });
}

void HistorySampler::catchUp(const Trace &trace)
{
    const std::int64_t length = trace.size();
    if (!m_points.empty() && m_points.back()->sample.position >= length)
        return;
    History points;
    auto known = m_points.begin();
    for (std::int64_t position = 0; position <= length;) {
        while (known != m_points.end() && (*known)->sample.position < position)
            ++known;
        if (known != m_points.end() && (*known)->sample.position == position)
            points.push_back(*known);
        else
            points.push_back(std::make_shared<const Iterate>(iterateAt(*m_model, trace, position)));
        position = pointAfter(position, length);
    }
    m_points = std::move(points);
}

void HistorySampler::add(const Vector &u, const Counters &counters)
{
    m_points.push_back(std::make_shared<const Iterate>(iterateAt(*m_model, u, counters.steps, counters.sweeps)));
    thin(counters.steps);
}

History HistorySampler::history(const Vector &u, const Counters &counters) const
{
    History points = m_points;
    if (points.empty() || points.back()->sample.position != counters.steps)
        points.push_back(std::make_shared<const Iterate>(iterateAt(*m_model, u, counters.steps, counters.sweeps)));
    return points;
}

} // namespace qpx
