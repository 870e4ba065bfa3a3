#include "core/analysis/geometry/box.h"

#include <algorithm>
#include <cmath>

namespace qpx {

bool Box::contains(const Point &point) const
{
    return low.x() <= point.x() && point.x() <= high.x() && low.y() <= point.y() && point.y() <= high.y();
}

void Box::include(const Point &point)
{
    if (!std::isfinite(point.x()) || !std::isfinite(point.y()))
        return;
    low = {std::min(low.x(), point.x()), std::min(low.y(), point.y())};
    high = {std::max(high.x(), point.x()), std::max(high.y(), point.y())};
}

void Box::merge(const Box &other)
{
    include(other.low);
    include(other.high);
}

Box Box::padded(double fractionX, double fractionY) const
{
    if (isEmpty())
        return *this;
    const double dx = fractionX * width();
    const double dy = fractionY * height();
    return {{low.x() - dx, low.y() - dy}, {high.x() + dx, high.y() + dy}};
}

Box boundsOf(const Polyline &points)
{
    Box box;
    for (const Point &point : points)
        box.include(point);
    return box;
}

Polyline cornersOf(const Box &box)
{
    return {{box.low.x(), box.low.y()},
            {box.high.x(), box.low.y()},
            {box.high.x(), box.high.y()},
            {box.low.x(), box.high.y()}};
}

} // namespace qpx
