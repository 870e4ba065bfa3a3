#include "ui/plots/base/viewport.h"

namespace qpx {

double Viewport::pixelX(double x) const
{
    return area.left() + (x - box.low.x()) / box.width() * area.width();
}

double Viewport::pixelY(double y) const
{
    return area.bottom() - (y - box.low.y()) / box.height() * area.height();
}

Point Viewport::toPoint(const QPointF &pixel) const
{
    return {box.low.x() + (pixel.x() - area.left()) / area.width() * box.width(),
            box.low.y() + (area.bottom() - pixel.y()) / area.height() * box.height()};
}

Polyline Viewport::onScreen(std::span<const Point> points) const
{
    Polyline pixels;
    pixels.reserve(points.size());
    for (const Point &point : points)
        pixels.push_back(onScreen(point));
    return pixels;
}

Box Viewport::screenBox(double margin) const
{
    return {{area.left() - margin, area.top() - margin}, {area.right() + margin, area.bottom() + margin}};
}

} // namespace qpx
