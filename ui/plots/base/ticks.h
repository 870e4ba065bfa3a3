#pragma once

#include <QString>

#include <vector>

namespace qpx {

struct Tick {
    double at = 0;
    QString text;
};

enum class AxisScale {
    Linear,
    Whole,   ///< Steps and sweeps: ticks fall on whole numbers from 0.
    Decades, ///< The coordinate is log₁₀ of what is shown.
};

/// About `count` round ticks, with the digits that tell neighbours apart.
std::vector<Tick> axisTicks(AxisScale scale, double low, double high, double count);

} // namespace qpx
