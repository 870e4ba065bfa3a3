#pragma once

#include "core/analysis/geometry/quadratic.h"
#include "ui/plots/base/labels.h"

namespace qpx {

/// The most contours in a view.
inline constexpr int drawnContourCount = 12;

/// Draws inside a plot's axes. Geometry is clipped before Qt sees it, so that it costs the same at any zoom.
/// A Point is in the plot's coordinates, a QPointF in pixels. Widths and radii are multiplied by the theme's scale.
class Canvas
{
public:
    Canvas(QPainter &painter, const Viewport &viewport, const Theme &theme, Labels &labels);

    /// For anything else; it is antialiased and clipped to the axes.
    QPainter &painter() { return m_painter; }
    Labels &labels() { return m_labels; }
    const Viewport &viewport() const { return m_viewport; }
    const Theme &theme() const { return m_theme; }
    QPointF toPixel(const Point &point) const { return m_viewport.toPixel(point); }
    QPen pen(const QColor &color, double width = 1, Qt::PenStyle style = Qt::SolidLine) const;

    void line(const Point &from, const Point &to, const QPen &pen);
    void line(const LineSegment &segment, const QPen &pen) { line(segment.from, segment.to, pen); }
    /// A point that is not finite makes a gap. Hundreds of segments are drawn thinner, for speed and legibility.
    void polyline(std::span<const Point> points, const QPen &pen);
    void verticalLine(double x, const QPen &pen);
    void horizontalLine(double y, const QPen &pen);
    void outline(const Box &box, const QPen &pen);
    void curve(const std::vector<Polyline> &pieces, const QPen &pen);
    /// Faint, spread evenly over the view, and counted from the level 0.
    void contours(const Quadratic &q);
    void fillPolygon(std::span<const Point> corners, const QBrush &brush);
    void fillBox(const Box &box, const QColor &color);
    /// The head is left out where the arrow is too short for it.
    void arrow(const Point &from, const Point &to, const QPen &pen);
    void marker(const Point &point, Marker shape, const QColor &color, double radius = 4);
    /// A marker that labels keep off.
    void landmark(const Point &point, Marker shape, const QColor &color, double radius = 4);

private:
    bool isNearView(const Point &point) const;
    bool isRaster() const;
    void stroke(const std::vector<QPolygonF> &pieces, QPen pen);

    QPainter &m_painter;
    const Viewport &m_viewport;
    const Theme &m_theme;
    Labels &m_labels;
};

} // namespace qpx
