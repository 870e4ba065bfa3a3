#pragma once

#include "core/trace/recorder.h"

namespace qpx {

/// What a timeline marks. Either list is empty where it would be too long.
struct Landmarks {
    struct Move {
        std::int64_t position = 0;
        Index constraint = 0; ///< Where several multipliers move, the first of them.
    };
    std::vector<Move> moves;             ///< Without those of mere rounding.
    std::vector<std::int64_t> sweepEnds; ///< Without the end of the run.
};

Landmarks landmarksOf(const Recording &recording, std::int64_t most);

} // namespace qpx
