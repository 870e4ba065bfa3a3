#include "core/trace/recorder.h"

#include "core/trace/history_sampler.h"
#include "core/trace/trace_writer.h"

#include <algorithm>
#include <utility>

namespace qpx {
namespace {

using RecorderClock = std::chrono::steady_clock;

/// Steps are made in batches of about this long: the clock costs little beside it, and a slice overruns by little.
constexpr std::chrono::microseconds recorderBatchTime{100};

/// The budget also covers a plot's path through the run, which holds a point and a position for each move.
constexpr std::size_t pathBytesPerMove = 24;

std::int64_t stepsInASweep(const DualProblem &dual, MethodKind method)
{
    return movesOneCoordinate(method) ? dual.size() : 1;
}

} // namespace

/// The run itself: the solver, the plan's interventions and the record.
class Recorder::Course
{
public:
    Course(const std::shared_ptr<const Model> &model, Plan plan, std::size_t budgetBytes)
        : m_solver(model->dual, plan.options)
        , m_writer(m_solver)
        , m_sampler(model, stepsInASweep(*model->dual, plan.options.method))
        , m_interventions(std::move(plan.interventions))
        , m_budgetBytes(budgetBytes)
    {
        std::erase_if(m_interventions, [&model](const Intervention &each) {
            return each.kind == Intervention::Kind::StepAlong
                   && (each.coordinate < 0 || each.coordinate >= model->dual->size());
        });
    }

    std::int64_t steps() const { return m_solver.counters().steps; }
    bool finished() const { return m_solver.finished() && m_interventions.empty(); }
    bool full() const
    {
        const auto moves = static_cast<std::size_t>(m_writer.moveCount());
        return m_recording && !finished() && m_writer.bytes() + moves * pathBytesPerMove >= m_budgetBytes;
    }
    void report(const SolveProgress &progress) const { progress(m_solver.counters(), m_solver.phi()); }

    void advance(std::int64_t untilStep, std::chrono::nanoseconds slice, const std::stop_token &stop)
    {
        const RecorderClock::time_point begun = RecorderClock::now();
        RecorderClock::time_point now = begun;
        std::int64_t batch = 1;
        while (steps() < untilStep && !finished() && !full() && !stop.stop_requested()) {
            if (interventionIsDue()) {
                intervene();
                batch = 1; // The steps that follow may be of a slower kind.
                continue;
            }
            const std::int64_t until = std::min({untilStep, steps() + batch, nextIntervention()});
            const std::int64_t wholeBatch = steps() + batch;
            if (m_recording)
                m_writer.advance(until);
            else
                runUntil(until, stop);

            const RecorderClock::time_point before = std::exchange(now, RecorderClock::now());
            if (now - before > 2 * recorderBatchTime)
                batch = std::max<std::int64_t>(batch / 2, 1);
            else if (now - before < recorderBatchTime && steps() == wholeBatch)
                batch *= 2;
            if (now - begun >= slice)
                break;
        }
        m_elapsed += now - begun;
    }

    void continueUnrecorded()
    {
        if (std::exchange(m_recording, false))
            m_sampler.catchUp(m_writer.trace());
    }

    Recording snapshot(const std::shared_ptr<const Model> &model)
    {
        Recording recording{model, m_writer.trace(), {}, m_solver.result(model->exact), finished()};
        if (m_recording)
            m_sampler.catchUp(recording.trace);
        recording.history = m_sampler.history(m_solver.u(), m_solver.counters());
        recording.result.seconds = std::chrono::duration<double>(m_elapsed).count();
        return recording;
    }

private:
    std::int64_t nextIntervention() const
    {
        return m_interventions.empty() ? INT64_MAX : m_interventions.front().afterStep;
    }

    /// After an edit the run may end before an intervention's step; that then takes effect at the end.
    bool interventionIsDue() const
    {
        return !m_interventions.empty() && (m_solver.finished() || nextIntervention() <= steps());
    }

    void intervene()
    {
        const Intervention intervention = m_interventions.front();
        m_interventions.erase(m_interventions.begin());
        if (intervention.kind == Intervention::Kind::FinishExactly)
            m_solver.switchToExact();
        else if (m_recording)
            m_writer.stepAlong(intervention.coordinate);
        else
            m_solver.stepAlong(intervention.coordinate);
    }

    void runUntil(std::int64_t position, const std::stop_token &stop)
    {
        while (steps() < position && !m_solver.finished() && !stop.stop_requested()) {
            const std::int64_t sample = m_sampler.nextPosition(steps());
            m_solver.advance(std::min(position, sample) - steps(), stop);
            if (steps() == sample)
                m_sampler.add(m_solver.u(), m_solver.counters());
        }
    }

    Solver m_solver;
    TraceWriter m_writer;
    HistorySampler m_sampler;
    std::vector<Intervention> m_interventions; ///< Those still to come.
    std::size_t m_budgetBytes;
    bool m_recording = true;
    RecorderClock::duration m_elapsed{};
};

std::shared_ptr<const Problem> problemFor(std::shared_ptr<const Problem> problem, const Plan &plan)
{
    std::set<Origin> switchedOff = problem->switchedOff;
    for (const Origin &origin : plan.dropped) {
        const Index count = origin.kind == Origin::Kind::Row ? problem->rowCount() : problem->variableCount();
        if (origin.index >= 0 && origin.index < count)
            switchedOff.insert(origin);
    }
    if (switchedOff == problem->switchedOff)
        return problem;
    auto reduced = std::make_shared<Problem>(*problem);
    reduced->switchedOff = std::move(switchedOff);
    return reduced;
}

Recorder::Recorder(std::shared_ptr<const Model> model, Plan plan, std::size_t budgetBytes, const std::stop_token &stop)
    : m_model(std::move(model))
{
    if (std::shared_ptr<const Problem> problem = problemFor(m_model->problem, plan); problem != m_model->problem)
        m_model = prepareModel(std::move(problem), stop);
    if (m_model->dual)
        m_course = std::make_unique<Course>(m_model, std::move(plan), budgetBytes);
}

Recorder::Recorder(Recorder &&) noexcept = default;
Recorder &Recorder::operator=(Recorder &&) noexcept = default;
Recorder::~Recorder() = default;

void Recorder::advance(std::int64_t untilStep, std::chrono::nanoseconds slice, const std::stop_token &stop)
{
    if (m_course)
        m_course->advance(untilStep, slice, stop);
}

std::int64_t Recorder::steps() const
{
    return m_course ? m_course->steps() : 0;
}

bool Recorder::finished() const
{
    return !m_course || m_course->finished();
}

bool Recorder::full() const
{
    return m_course && m_course->full();
}

void Recorder::continueUnrecorded()
{
    if (m_course)
        m_course->continueUnrecorded();
}

Recording Recorder::snapshot() const
{
    return m_course ? m_course->snapshot(m_model) : Recording{m_model, {}, {}, m_model->exact, true};
}

void Recorder::finish(const std::stop_token &stop, const SolveProgress &progress)
{
    while (!finished() && !stop.stop_requested()) {
        if (full())
            continueUnrecorded();
        advance(INT64_MAX, timeBetweenReports, stop);
        if (progress)
            m_course->report(progress);
    }
}

Recording record(std::shared_ptr<const Model> model, const Plan &plan, const std::stop_token &stop)
{
    Recorder recorder(std::move(model), plan, defaultRecordBytes, stop);
    recorder.finish(stop);
    return recorder.snapshot();
}

} // namespace qpx
