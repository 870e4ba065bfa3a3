#pragma once

#include "core/analysis/geometry/box.h"
#include "ui/style/theme.h"

#include <QPainter>

#include <optional>
#include <span>
#include <vector>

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
};

enum class Marker { Dot, Ring, Square, Diamond, Star, Cross, Up, Down };

/// The type of plots, sized in pixels so that it is the same on every device.
QFont plotFont(const Theme &theme, double relativeSize = 1);
/// An opaque colour between the background (0) and `color` (1). Unlike a translucent one, it does not darken where
/// a line crosses itself.
QColor faded(const Theme &theme, const QColor &color, double strength);

/// Draws inside a plot's axes. Geometry is clipped before Qt sees it, so that it costs the same at any zoom.
/// A Point is in the plot's coordinates, a QPointF in pixels. Widths and radii are multiplied by the theme's scale.
class Canvas
{
public:
    /// `taken` holds the places of the labels so far, and gains those of the new ones.
    Canvas(QPainter &painter, const Viewport &viewport, const Theme &theme, std::vector<QRectF> &taken);

    /// For anything else; it is antialiased and clipped to the axes.
    QPainter &painter() { return m_painter; }
    const Viewport &viewport() const { return m_viewport; }
    const Theme &theme() const { return m_theme; }
    QPointF toPixel(const Point &point) const { return m_viewport.toPixel(point); }
    QPen pen(const QColor &color, double width = 1, Qt::PenStyle style = Qt::SolidLine) const;

    void line(const Point &from, const Point &to, const QPen &pen);
    /// A point that is not finite makes a gap. Hundreds of segments are drawn thinner, for speed and legibility.
    void polyline(std::span<const Point> points, const QPen &pen);
    void verticalLine(double x, const QPen &pen);
    void horizontalLine(double y, const QPen &pen);
    void fillPolygon(std::span<const Point> corners, const QBrush &brush);
    void fillBox(const Box &box, const QColor &color);
    /// The head is left out where the arrow is too short for it.
    void arrow(const Point &from, const Point &to, const QPen &pen);
    void marker(const Point &point, Marker shape, const QColor &color, double radius = 4);

    /// Puts plain text beside the first anchor that has room, and tells where. It is left out rather than drawn over
    /// another label or past the axes. Anchors out of view are passed over.
    std::optional<QRectF> label(const QString &text, std::span<const QPointF> anchors, const QColor &color,
                                bool bold = false);
    std::optional<QRectF> label(const QString &text, const Point &anchor, const QColor &color, bool bold = false);
    /// Keeps later labels off a place, and tells whether it was free and within the axes. If not, nothing is kept.
    bool claim(const QRectF &place);
    /// Keeps later labels off a marker.
    void keepClear(const Point &point, double radius = 5);

private:
    bool isRaster() const;
    void stroke(const std::vector<QPolygonF> &pieces, QPen pen);

    QPainter &m_painter;
    const Viewport &m_viewport;
    const Theme &m_theme;
    std::vector<QRectF> &m_taken;
};

/// A marker anywhere, as in a legend. The radius is in pixels.
void paintMarker(QPainter &painter, const QPointF &centre, Marker shape, const QColor &color, const QColor &background,
                 double radius);

} // namespace qpx
