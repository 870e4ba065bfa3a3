#pragma once

#include "core/trace/history.h"
#include "core/trace/plan.h"
#include "core/trace/trace.h"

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
    Iterate at(std::int64_t position) const;
};

inline constexpr std::size_t defaultRecordBytes = std::size_t{256} << 20;

/// Follows a plan and records it.
class Recorder
{
public:
    Recorder(std::shared_ptr<const Model> model, Plan plan, std::size_t budgetBytes = defaultRecordBytes);

    /// Goes on until the run has made `untilStep` steps, the time slice is over, the run ends or the record is full.
    void advance(std::int64_t untilStep, std::chrono::nanoseconds slice, const std::stop_token &stop = {});
    std::int64_t steps() const;
    bool finished() const;
    /// The budget is spent, and advance() does nothing until continueUnrecorded().
    bool full() const;
    void continueUnrecorded();

    Recording snapshot() const;

private:
    std::shared_ptr<const Model> m_model;
};

/// Follows a plan to its end, unrecorded from where the budget is spent.
Recording record(std::shared_ptr<const Model> model, const Plan &plan, const std::stop_token &stop = {});

} // namespace qpx
