#include "core/analysis/steps/events.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace qpx {
namespace {

/// The running x is found afresh from u this often, before rounding can pile up.
constexpr std::int64_t eventStretchSteps = 16'384;

/// Follows a run, stretch by stretch.
class EventScanner
{
public:
    EventScanner(const Recording &recording, const EventFilter &filter)
        : m_recording(recording)
        , m_filter(filter)
        , m_watchesError(filter.error && recording.model->hasOptimum())
    {
    }

    /// Those at the positions from + 1…to, in order; at most one for a step.
    std::vector<RunEvent> scan(std::int64_t from, std::int64_t to)
    {
        const Model &model = *m_recording.model;
        if (m_watchesError)
            m_offset = model.dual->x(m_recording.trace.u(from)) - model.exact.x;
        std::vector<RunEvent> events;
        const auto note = [&events](const RunEvent &event) {
            if (events.empty() || events.back().position != event.position)
                events.push_back(event);
        };
        std::int64_t step = from;
        bool below = isBelow();
        const auto endStep = [&] { // The error counts only once all of a step's changes are in.
            if (std::exchange(below, isBelow()) != isBelow())
                note({below ? RunEvent::Kind::ErrorFalls : RunEvent::Kind::ErrorRises, step, -1});
        };
        m_recording.trace.forEachChange(from + 1, to, [&](std::int64_t position, Index i, double before, double after) {
            if (position != step)
                endStep();
            step = position;
            if ((before == 0) != (after == 0) && isWatched(i))
                note({after == 0 ? RunEvent::Kind::Leaves : RunEvent::Kind::Enters, step, i});
            if (m_watchesError)
                m_offset += (after - before) * direction(i);
        });
        endStep();
        return events;
    }

private:
    bool isBelow() const { return m_watchesError && m_offset.norm() <= *m_filter.error; }

    bool isWatched(Index i) const
    {
        const std::vector<Index> &watched = m_filter.constraints;
        return m_filter.activeSet && (watched.empty() || std::find(watched.begin(), watched.end(), i) != watched.end());
    }

    const Vector &direction(Index i)
    {
        const auto [entry, isNew] = m_directions.try_emplace(i);
        if (isNew)
            entry->second = m_recording.model->dual->direction(i);
        return entry->second;
    }

    const Recording &m_recording;
    const EventFilter &m_filter;
    bool m_watchesError;
    Vector m_offset; ///< x − x*.
    std::unordered_map<Index, Vector> m_directions;
};

} // namespace

std::optional<RunEvent> nextEvent(const Recording &recording, const EventFilter &filter, std::int64_t from,
                                  std::int64_t to, const std::stop_token &stop)
{
    to = std::min(to, recording.trace.size());
    EventScanner scanner(recording, filter);
    for (; from < to && !stop.stop_requested(); from += eventStretchSteps) {
        if (const std::vector<RunEvent> events = scanner.scan(from, std::min(to, from + eventStretchSteps));
            !events.empty())
            return events.front();
    }
    return std::nullopt;
}

std::optional<RunEvent> previousEvent(const Recording &recording, const EventFilter &filter, std::int64_t position,
                                      const std::stop_token &stop)
{
    std::int64_t to = std::min(position - 1, recording.trace.size());
    EventScanner scanner(recording, filter);
    for (; to > 0 && !stop.stop_requested(); to -= eventStretchSteps) {
        if (const std::vector<RunEvent> events = scanner.scan(std::max<std::int64_t>(to - eventStretchSteps, 0), to);
            !events.empty())
            return events.back();
    }
    return std::nullopt;
}

} // namespace qpx
