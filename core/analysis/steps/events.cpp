#include "core/analysis/steps/events.h"

#include <algorithm>
#include <unordered_map>

namespace qpx {
namespace {

/// The running x is found afresh from u this often, before rounding can pile up.
constexpr std::int64_t eventStretchSteps = 16'384;

/// Follows a run, stretch by stretch, and reports its events in order.
class EventScanner
{
public:
    EventScanner(const Recording &recording, const EventFilter &filter)
        : m_recording(recording)
        , m_filter(filter)
        , m_watchesError(filter.error && recording.model->hasOptimum())
    {
    }

    /// Visits the events in from + 1…to until `found` returns false.
    void scan(std::int64_t from, std::int64_t to, const std::function<bool(const RunEvent &)> &found)
    {
        const Model &model = *m_recording.model;
        if (m_watchesError)
            m_offset = model.dual->x(m_recording.trace.u(from)) - model.exact.x;
        Vector previous = m_recording.trace.u(from);
        bool below = isBelow();
        m_recording.trace.forEachStep(from + 1, to, [&](const Step &step, const Vector &u) {
            if (!step.moved())
                return true;
            std::optional<RunEvent> event;
            const auto follow = [&](Index i) {
                if (!event && (previous[i] == 0) != (u[i] == 0) && isWatched(i))
                    event = {u[i] == 0 ? RunEvent::Kind::Leaves : RunEvent::Kind::Enters, step.counters.steps, i};
                if (m_watchesError && u[i] != previous[i])
                    m_offset += (u[i] - previous[i]) * direction(i);
                previous[i] = u[i];
            };
            if (step.coordinate >= 0)
                follow(step.coordinate);
            for (const Change &change : step.others)
                follow(change.index);
            if (below != isBelow()) {
                below = !below;
                event = {below ? RunEvent::Kind::ErrorFalls : RunEvent::Kind::ErrorRises, step.counters.steps, -1};
            }
            return !event || found(*event);
        });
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
    if (from >= to)
        return std::nullopt;
    EventScanner scanner(recording, filter);
    std::optional<RunEvent> first;
    for (; from < to && !first && !stop.stop_requested(); from += eventStretchSteps) {
        scanner.scan(from, std::min(to, from + eventStretchSteps), [&first](const RunEvent &event) {
            first = event;
            return false;
        });
    }
    return first;
}

std::optional<RunEvent> previousEvent(const Recording &recording, const EventFilter &filter, std::int64_t position,
                                      const std::stop_token &stop)
{
    std::int64_t to = std::min(position - 1, recording.trace.size());
    if (to <= 0)
        return std::nullopt;
    EventScanner scanner(recording, filter);
    std::optional<RunEvent> last;
    for (; to > 0 && !last && !stop.stop_requested(); to -= eventStretchSteps) {
        scanner.scan(std::max<std::int64_t>(to - eventStretchSteps, 0), to, [&last](const RunEvent &event) {
            last = event;
            return true;
        });
    }
    return last;
}

} // namespace qpx
