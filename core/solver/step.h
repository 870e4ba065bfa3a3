#pragma once

#include "core/problem/linear_algebra.h"

#include <array>
#include <cstdint>
#include <vector>

namespace qpx {

enum class StepKind : std::uint8_t {
    Stay,      ///< uᵢ is already where it belongs.
    Move,      ///< uᵢ goes to the minimum of φ along it (times ω): the parabola's vertex.
    Clipped,   ///< uᵢ reaches 0 before that minimum.
    BestProbe, ///< MNP1R: rounding spoiled the fit, so the best probe is taken and the step doubled.
    Split,     ///< MNP1R: no probe was lower, so uᵢ stays.
    Gradient,  ///< All of u moves.
    Restart,   ///< The gradient method drops its momentum.
    Add,       ///< Active set: the constraint joins the set.
    Drop,      ///< Active set: the constraint's multiplier reaches 0 and it leaves.
};

/// One evaluation of φ along a coordinate.
struct Probe {
    double u = 0;
    double phiChange = 0; ///< φ there, less φ before the step.
};

struct Change {
    Index index = 0;
    double value = 0; ///< The new uᵢ.
};

struct Counters {
    std::int64_t steps = 0;
    std::int64_t sweeps = 0;      ///< KOUNT: sweeps begun.
    std::int64_t evaluations = 0; ///< MAXK on exit.

    friend bool operator==(const Counters &, const Counters &) = default;
};

/// What one move of a method changed.
struct Step {
    StepKind kind = StepKind::Stay;
    Index coordinate = -1;        ///< The constraint worked on; −1 where there is no single one.
    double before = 0, after = 0; ///< Its multiplier.
    double slack = 0;             ///< Its slack before the move, which is the slope of φ along it.
    double phiChange = 0;
    double phi = 0;    ///< After the move.
    Counters counters; ///< After the move.

    double stepLength = 0; ///< MNP1R: the sᵢ that placed the probes.
    int probeCount = 0;    ///< MNP1R: probes before the fit; the evaluation at the vertex is `after`.
    std::array<Probe, 2> probes{};
    std::vector<Change> others; ///< The other entries of u that changed.

    bool moved() const { return before != after || !others.empty(); }
};

} // namespace qpx
