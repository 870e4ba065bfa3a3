#pragma once

#include "core/solver/solve.h"
#include "core/trace/history.h"
#include "core/trace/plan.h"

#include <chrono>

namespace qpx {

/// A run so far, as a plain value that may cross threads.
struct Recording {
    std::shared_ptr<const Model> model; ///< With the plan's dropped constraints switched off.
    Trace trace;                        ///< Shorter than the run, where that went on unrecorded.
    History history;                    ///< Empty only where the model has no dual.
    Result result;
    bool finished = false;

    /// The point at a position of the trace. The model must have a dual.
    Iterate at(std::int64_t position) const { return iterateAt(*model, trace, position); }
};

/// The problem with the plan's dropped constraints switched off; the same one if it drops none.
std::shared_ptr<const Problem> problemFor(std::shared_ptr<const Problem> problem, const Plan &plan);

inline constexpr std::size_t defaultRecordBytes = std::size_t{256} << 20;

/// Follows a plan and records it.
class Recorder
{
public:
    /// Where the plan drops constraints, this prepares another model; `stop` can cut that short.
    Recorder(std::shared_ptr<const Model> model, Plan plan, std::size_t budgetBytes = defaultRecordBytes,
             const std::stop_token &stop = {});
    Recorder(Recorder &&) noexcept;
    Recorder &operator=(Recorder &&) noexcept;
    ~Recorder();

    /// Goes on until the run has made `untilStep` steps, the time slice is over, the run ends or the record is full.
    void advance(std::int64_t untilStep, std::chrono::nanoseconds slice, const std::stop_token &stop = {});
    std::int64_t steps() const;
    bool finished() const;
    /// The budget is spent, and advance() does nothing until continueUnrecorded().
    bool full() const;
    void continueUnrecorded();
    /// Goes on to the end of the run, unrecorded from where the budget is spent.
    void finish(const std::stop_token &stop = {}, const SolveProgress &progress = {});

    /// Judges the point reached and measures the history's new points, so it belongs on the recorder's thread.
    Recording snapshot() const;

private:
    class Course;

    std::shared_ptr<const Model> m_model;
    std::unique_ptr<Course> m_course; ///< Null where the model has no dual.
};

/// A plan, followed to its end within the default budget.
Recording record(std::shared_ptr<const Model> model, const Plan &plan, const std::stop_token &stop = {});

} // namespace qpx
