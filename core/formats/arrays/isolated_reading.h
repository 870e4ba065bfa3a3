#pragma once

#include "core/formats/arrays/named_arrays.h"
#include "core/formats/read_progress.h"

namespace qpx {

/// Runs `read` in a child process, for a library that may crash, loop or print on a damaged file. Gives nothing if the
/// child dies or uses up its processor time. An InputError from `read` is thrown again here, with its cause alone.
/// The child has no other thread, so `read` must take no lock.
std::optional<std::vector<NamedArray>> readInIsolation(const std::function<std::vector<NamedArray>()> &read,
                                                       int processorSeconds, const ReadProgress &progress);

} // namespace qpx
