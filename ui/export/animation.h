#pragma once

#include "ui/export/figure.h"

#include <functional>

namespace qpx {

/// The positions from 0 to `last` that an animation shows: every step of a short run; of a longer one its first moves,
/// and then ever longer strides.
std::vector<std::int64_t> animationPositions(const Trace &trace, std::int64_t last);

/// Hears how many frames are done.
using AnimationProgress = std::function<void(int done, int total)>;

/// The figure's current run up to `last` as a GIF of `size`. It moves the figure's cursor from frame to frame, and back
/// afterwards, and waits as waitUntil() does. Unless the figure is of the whole window, a strip along its foot names
/// the step.
QByteArray animationBytes(Figure &figure, const QSize &size, std::int64_t last, const AnimationProgress &progress,
                          const std::stop_token &stop = {});

} // namespace qpx
