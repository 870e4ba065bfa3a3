#include "ui/plots/base/ticks.h"

#include "ui/style/math_text.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// The least of 1, 2 and 5 times a power of ten that is not much below `wanted`.
double roundTickStep(double wanted)
{
    const double power = std::pow(10, std::floor(std::log10(wanted)));
    for (const double factor : {1, 2, 5}) {
        if (1.25 * factor * power >= wanted)
            return factor * power;
    }
    return 10 * power;
}

std::vector<double> tickMultiples(double step, double low, double high)
{
    constexpr int most = 60; // Ends the loop where the step is lost in rounding.
    std::vector<double> values;
    constexpr double rounding = 1e-9; // Of a step: a tick on the very edge counts.
    const double first = std::ceil(low / step - rounding);
    for (int k = 0; k < most && first + k <= high / step + rounding; ++k)
        values.push_back((first + k) * step);
    return values;
}

QString linearTickText(double value, double step, double largest)
{
    if (value == 0)
        return "0";
    const auto exponentOf = [](double number) { return static_cast<int>(std::floor(std::log10(number * 1.000001))); };
    const auto fixed = [](double number, int decimals) {
        return QString::number(number, 'f', std::max(decimals, 0)).replace('-', QChar(0x2212));
    };
    const int exponent = exponentOf(largest);
    if (exponent >= -3 && exponent < 6)
        return fixed(value, -exponentOf(step));
    return fixed(value / std::pow(10, exponent), exponent - exponentOf(step)) + "×10" + superscriptText(exponent);
}

QString decadeTickText(double exponent)
{
    if (exponent == 0 || exponent == 1)
        return exponent == 0 ? "1" : "10";
    return "10" + superscriptText(std::llround(exponent));
}

std::vector<Tick> logarithmicTicks(double low, double high, double count)
{
    constexpr double lastDecade = 300;
    low = std::max(low, -lastDecade);
    high = std::min(high, lastDecade);
    std::vector<Tick> ticks;
    if (high - low >= 2) {
        // Every third or fourth power of ten reads as well as every fifth.
        const double wanted = (high - low) / std::max(count, 2.0);
        const double step = wanted <= 6 ? std::max(1.0, std::ceil(wanted - 0.25)) : roundTickStep(wanted);
        for (const double exponent : tickMultiples(step, low, high))
            ticks.push_back({exponent, decadeTickText(exponent)});
    } else if (high - low >= 0.8) { // Any such range holds two of 1, 2 and 5 times a power of ten.
        for (const double exponent : tickMultiples(1, low - 1, high)) {
            for (const double factor : {1, 2, 5}) {
                if (const double at = exponent + std::log10(factor); at >= low && at <= high)
                    ticks.push_back({at, numberText(factor * std::pow(10, exponent))});
            }
        }
    } else {
        ticks = axisTicks(AxisScale::Linear, std::pow(10, low), std::pow(10, high), std::min(count, 4.0));
        for (Tick &tick : ticks)
            tick.at = std::log10(tick.at);
    }
    return ticks;
}

} // namespace

std::vector<Tick> axisTicks(AxisScale scale, double low, double high, double count)
{
    if (!(high > low) || !std::isfinite(high - low))
        return {};
    const double step = roundTickStep((high - low) / std::max(count, 2.0));
    std::vector<Tick> ticks;
    if (scale == AxisScale::Linear) {
        const std::vector<double> values = tickMultiples(step, low, high);
        for (const double value : values)
            ticks.push_back({value, linearTickText(value, step, std::max(-values.front(), values.back()))});
    } else if (scale == AxisScale::Whole) {
        constexpr double largestCount = 1e15; // Doubles are whole up to here.
        for (const double value : tickMultiples(std::max(step, 1.0), std::max(low, 0.0), std::min(high, largestCount)))
            ticks.push_back({value, countText(std::llround(value))});
    } else {
        ticks = logarithmicTicks(low, high, count);
    }
    return ticks;
}

} // namespace qpx
