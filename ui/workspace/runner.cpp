#include "ui/workspace/runner.h"

#include <algorithm>

namespace qpx {
namespace {

constexpr std::int64_t toTheEnd = std::numeric_limits<std::int64_t>::max();
/// The first answer comes within a frame. Slices then lengthen, so that a long run spends little on being shown.
constexpr std::chrono::milliseconds firstSlice{3};
constexpr std::chrono::milliseconds longestSlice{100};
/// A run that is known to have no answer pauses here. That shows φ falling without bound, and spares the memory.
constexpr std::int64_t sweepsIfInfeasible = 200;

/// One run's share of a slice: what the worker is told, and what it answers.
struct RunSlice {
    Plan plan;
    std::shared_ptr<Recorder> recorder;
    std::int64_t until = toTheEnd;
    bool unrecorded = false;
    bool replaying = false;

    Recording recording;
    bool full = false;
    std::int64_t pauseAt = toTheEnd;

    void perform(const std::shared_ptr<const Model> &model, std::size_t budget, std::chrono::nanoseconds time,
                 const std::stop_token &stop)
    {
        if (!recorder) {
            recorder = std::make_shared<Recorder>(model, plan, budget, stop);
            if (model->exact.status == Status::Infeasible && plan.dropped.empty() && !replaying)
                pauseAt = sweepsIfInfeasible * std::ssize(model->constraints);
        }
        if (unrecorded && recorder->full())
            recorder->continueUnrecorded();
        recorder->advance(std::min(until, pauseAt), time, stop);
        recording = recorder->snapshot();
        full = recorder->full();
    }
};

} // namespace

/// A run as the GUI thread steers it. The worker touches its recorder alone, and only during a slice.
struct Runner::Track {
    Plan plan;
    std::shared_ptr<Recorder> recorder;
    Recording recording;
    std::int64_t until = toTheEnd;
    bool full = false;
    bool unrecorded = false;
    bool cancelled = false;
    std::optional<SavedRun> replayed; ///< How it was saved, until it has come that far again.

    static std::shared_ptr<Track> following(Plan plan)
    {
        auto track = std::make_shared<Track>();
        track->plan = std::move(plan);
        return track;
    }

    bool begun() const { return recording.model != nullptr; }
    std::int64_t steps() const { return recording.result.counters.steps; }
    /// A clock does not stop a run at the same step twice, so the saved step stands in for it.
    bool replaysTimeout() const { return replayed && replayed->result->stop == Stop::Time; }

    RunState state() const
    {
        if (recording.finished)
            return RunState::Finished;
        if (cancelled)
            return RunState::Cancelled;
        if (full && !unrecorded)
            return RunState::RecordFull;
        return begun() && steps() >= until ? RunState::Paused : RunState::Running;
    }

    RunSlice nextSlice() const
    {
        RunSlice slice{plan, recorder, until, unrecorded, replayed.has_value(), {}, false, toTheEnd};
        if (replaysTimeout())
            slice.plan.options.timeLimit.reset();
        return slice;
    }

    void take(RunSlice slice)
    {
        recorder = std::move(slice.recorder);
        recording = std::move(slice.recording);
        full = slice.full;
        until = std::min(until, slice.pauseAt);
        if (!replayed || (!recording.finished && steps() < replayed->result->counters.steps))
            return;
        if (replaysTimeout() && !recording.finished) {
            recording.finished = true;
            recording.result.stop = Stop::Time;
            recording.result.reason = replayed->result->reason;
        }
        replayed.reset();
    }
};

Runner::Runner(QObject *parent)
    : QObject(parent)
{
    connect(&m_job, &Job::failed, this, [this](const QString &message) {
        cancel();
        emit failed(message);
    });
}

void Runner::request(std::shared_ptr<const Problem> problem, const std::vector<Plan> &plans, int current, bool stream)
{
    Tracks kept = std::exchange(m_tracks, {});
    if (problem != m_problem) {
        kept.clear();
        if (!stream || !m_preparing)
            m_job.cancel();
    }
    for (const Plan &plan : plans) {
        const auto same =
            std::ranges::find_if(kept, [&plan](const auto &track) { return track && track->plan == plan; });
        const bool isNew = same == kept.end();
        m_tracks.push_back(isNew ? Track::following(plan) : std::exchange(*same, nullptr));
        if (isNew)
            m_slice = firstSlice;
    }
    m_problem = std::move(problem);
    m_wanted = current;
    update();
}

void Runner::restore(std::shared_ptr<const Problem> problem, const std::vector<SavedRun> &runs, int current)
{
    m_job.cancel();
    m_tracks.clear();
    for (const SavedRun &run : runs) {
        Track &track = *m_tracks.emplace_back(Track::following(run.plan));
        if (!run.result)
            continue;
        track.replayed = run;
        if (!run.finished || track.replaysTimeout())
            track.until = run.result->counters.steps;
    }
    m_problem = std::move(problem);
    m_prepared.reset();
    m_wanted = current;
    m_slice = firstSlice;
    update();
}

std::vector<SavedRun> Runner::save() const
{
    std::vector<SavedRun> runs;
    for (const auto &track : m_tracks) {
        if (track->replayed)
            runs.push_back(*track->replayed);
        else if (track->begun())
            runs.push_back({track->plan, track->recording.result, track->recording.finished});
        else
            runs.push_back({track->plan, std::nullopt, true});
    }
    return runs;
}

void Runner::holdStill(const Runner &other)
{
    m_model = m_prepared = other.m_model;
    m_problem = m_model->problem;
    m_runs = other.m_runs;
    m_current = m_wanted = other.m_current;
    for (Run &run : m_runs) {
        if (run.state == RunState::Running)
            run.state = RunState::Paused;
        Track &track = *m_tracks.emplace_back(Track::following(run.plan));
        track.recording = run.recording;
        track.cancelled = true;
    }
}

void Runner::resume()
{
    for (const auto &paused : m_tracks)
        paused->until = paused->replaysTimeout() ? paused->replayed->result->counters.steps : toTheEnd;
    Track &track = *m_tracks[m_wanted];
    if (track.state() == RunState::Finished || track.state() == RunState::Cancelled) {
        restartCurrent(toTheEnd);
        return;
    }
    track.unrecorded = track.unrecorded || track.full;
    update();
}

void Runner::pause()
{
    for (const auto &track : m_tracks)
        track->until = track->steps();
    update();
}

void Runner::extendTo(std::int64_t step)
{
    Track &track = *m_tracks[m_wanted];
    if (step <= track.until)
        return;
    track.until = step;
    update();
}

void Runner::rewind()
{
    restartCurrent(0);
}

void Runner::restartCurrent(std::int64_t until)
{
    m_tracks[m_wanted] = Track::following(m_tracks[m_wanted]->plan);
    m_tracks[m_wanted]->until = until;
    m_slice = firstSlice;
    update();
}

void Runner::cancel()
{
    m_job.cancel();
    for (const auto &track : m_tracks) {
        // An abandoned slice may still hold the recorder, which is why a cancelled run cannot go on.
        track->cancelled = true;
        track->recorder.reset();
    }
    update();
}

void Runner::update()
{
    // The worker goes first, so that it computes while the views draw.
    if (!m_job.busy())
        startSlice();
    m_behind = !std::ranges::all_of(m_tracks, &Track::begun);
    if (!m_behind)
        publish(m_tracks, m_wanted);
    emit activityChanged();
}

void Runner::startSlice()
{
    const auto running = [](const auto &track) { return track->state() == RunState::Running; };
    if (std::ranges::none_of(m_tracks, running))
        return;
    Tracks active;
    std::vector<RunSlice> slices;
    for (const auto &track : m_tracks) {
        track->cancelled = track->cancelled && track->begun(); // Runs are shown together, once all have begun.
        if (running(track)) {
            active.push_back(track);
            slices.push_back(track->nextSlice());
        }
    }

    m_preparing = !m_prepared || m_prepared->problem != m_problem;
    const auto time = std::chrono::nanoseconds(m_slice) / std::ssize(active);
    m_slice = std::min(4 * m_slice, longestSlice);
    auto work = [problem = m_problem, model = m_preparing ? nullptr : m_prepared, slices = std::move(slices),
                 budget = m_budget, time](const std::stop_token &stop) mutable {
        if (!model)
            model = prepareModel(problem, stop);
        for (RunSlice &slice : slices) {
            if (!stop.stop_requested())
                slice.perform(model, budget, time, stop);
        }
        return std::pair(model, std::move(slices));
    };
    m_job.start(std::move(work), [this, active, asked = m_tracks, current = m_wanted](auto answer) {
        m_prepared = std::move(answer.first);
        for (std::size_t k = 0; k < active.size(); ++k)
            active[k]->take(std::move(answer.second[k]));
        if (m_prepared->problem != m_problem)
            publish(asked, current);
        update();
    });
}

void Runner::publish(const Tracks &tracks, int current)
{
    m_runs.clear();
    for (const auto &track : tracks)
        m_runs.push_back({track->plan, track->recording, track->state()});
    m_current = current;
    emit changed(std::exchange(m_model, m_prepared) != m_prepared);
}

} // namespace qpx
