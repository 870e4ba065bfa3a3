#pragma once

#include "ui/workspace/job.h"

namespace qpx {

// An export is written as straight code, and waits here so that the window stays alive. The user's input gets through
// only while a modal dialog is there to take it. A stop request ends the wait by throwing InputError.

/// Handles events until `done`, which only an event may make true.
void waitUntil(const std::function<bool()> &done, const std::stop_token &stop);
/// Throws InputError if the job's work fails.
void waitFor(const Job &job, const std::stop_token &stop);

/// The result of `work(stop_token)`, from a worker thread. The work must own all that it reads.
template <typename Work>
auto computeAside(Work work, const std::stop_token &stop)
{
    decltype(work(stop)) result{};
    Job job;
    job.start(std::move(work), [&result](auto answer) { result = std::move(answer); });
    waitFor(job, stop);
    return result;
}

} // namespace qpx
