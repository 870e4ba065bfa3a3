#include "core/analysis/geometry/snapping.h"

namespace qpx {

double roundestNear(double value, double tolerance)
{
    if (std::abs(value) <= tolerance)
        return 0;
    if (!(tolerance > 0) || !std::isfinite(value))
        return value;
    const int leading = int(std::floor(std::log10(std::abs(value)))) + 1;
    for (int exponent = leading; exponent > leading - std::numeric_limits<double>::digits10; --exponent) {
        // Powers of ten are exact and their inverses are not, so a fraction is made by dividing.
        const double power = std::pow(10.0, std::abs(exponent));
        const double scaled = exponent < 0 ? value * power : value / power;
        for (const double units : {std::round(scaled), std::round(2 * scaled) / 2}) {
            const double rounded = exponent < 0 ? units / power : units * power;
            if (std::abs(rounded - value) <= tolerance)
                return rounded;
        }
    }
    return value;
}

Point roundestNear(const Point &point, const Point &tolerance)
{
    return {roundestNear(point.x(), tolerance.x()), roundestNear(point.y(), tolerance.y())};
}

} // namespace qpx
