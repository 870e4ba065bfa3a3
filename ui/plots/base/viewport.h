#pragma once

#include "core/analysis/geometry/box.h"

#include <QRectF>

#include <span>

namespace qpx {

/// Where the coordinates of a plot fall on its widget.
struct Viewport {
    Box box{{0, 0}, {1, 1}}; ///< What is in view.
    QRectF area{0, 0, 1, 1}; ///< Inside the axes, in pixels.

    double pixelX(double x) const;
    double pixelY(double y) const;
    QPointF toPixel(const Point &point) const { return {pixelX(point.x()), pixelY(point.y())}; }
    Point toPoint(const QPointF &pixel) const;
    /// The extent of one pixel along each axis.
    Point pixelSize() const { return {box.width() / area.width(), box.height() / area.height()}; }

    double pixelsBetween(const Point &a, const Point &b) const { return length((a - b).cwiseQuotient(pixelSize())); }
    double pixelsBetween(const Point &point, const QPointF &pixel) const
    {
        return pixelsBetween(point, toPoint(pixel));
    }

    // Pixels as the types of core, for geometry on the screen.
    Point onScreen(const Point &point) const { return {pixelX(point.x()), pixelY(point.y())}; }
    LineSegment onScreen(const LineSegment &line) const { return {onScreen(line.from), onScreen(line.to)}; }
    Polyline onScreen(std::span<const Point> points) const;
    Point fromScreen(const Point &pixel) const { return toPoint({pixel.x(), pixel.y()}); }
    /// The area, and a margin in pixels round it.
    Box screenBox(double margin = 0) const;
};

} // namespace qpx
