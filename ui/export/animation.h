#pragma once

#include "ui/export/figure.h"

#include <functional>

namespace qpx {

/// The positions from 0 to `last` that an animation shows: every step of a short run; of a longer one its first moves,
/// and then ever longer strides.
std::vector<std::int64_t> animationPositions(const Trace &trace, std::int64_t last);

/// Hears how many frames are done, and returns false to cancel.
using AnimationProgress = std::function<bool(int done, int total)>;

/// The current run up to `last` as a GIF of `size`; absent if cancelled. It moves the workspace's cursor from frame to
/// frame, and back afterwards. Unless the figure is of the whole window, a strip along its foot names the step.
std::optional<QByteArray> animationBytes(Workspace &workspace, Figure &figure, const QSize &size, std::int64_t last,
                                         const AnimationProgress &progress = {});

} // namespace qpx
