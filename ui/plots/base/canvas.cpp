#include "ui/plots/base/canvas.h"

#include "core/analysis/geometry/clipping.h"
#include "core/analysis/geometry/contours.h"
#include "core/analysis/geometry/straightening.h"

#include <QPaintEngine>

#include <algorithm>
#include <array>
#include <cmath>

namespace qpx {
namespace {

constexpr double canvasOverscan = 8; // Pixels past the axes at which geometry is cut, so that no cut end shows.

QPolygonF polygonForQt(const Polyline &pixels)
{
    QPolygonF polygon;
    polygon.reserve(std::ssize(pixels));
    for (const Point &pixel : pixels)
        polygon.append({pixel.x(), pixel.y()});
    return polygon;
}

} // namespace

Canvas::Canvas(QPainter &painter, const Viewport &viewport, const Theme &theme, Labels &labels)
    : m_painter(painter)
    , m_viewport(viewport)
    , m_theme(theme)
    , m_labels(labels)
{
}

QPen Canvas::pen(const QColor &color, double width, Qt::PenStyle style) const
{
    return {color, width * m_theme.scale, style, style == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin};
}

void Canvas::line(const Point &from, const Point &to, const QPen &pen)
{
    polyline(std::array{from, to}, pen);
}

void Canvas::verticalLine(double x, const QPen &pen)
{
    line({x, m_viewport.box.low.y()}, {x, m_viewport.box.high.y()}, pen);
}

void Canvas::horizontalLine(double y, const QPen &pen)
{
    line({m_viewport.box.low.x(), y}, {m_viewport.box.high.x(), y}, pen);
}

void Canvas::polyline(std::span<const Point> points, const QPen &pen)
{
    // What the eye cannot tell: a sixth of a pixel of the device, and less where the picture may be enlarged.
    const double unseen = isRaster() ? 0.16 / m_painter.deviceTransform().m11() : 0.03;
    std::vector<QPolygonF> pieces;
    for (const Polyline &piece : clipPolyline(m_viewport.onScreen(points), m_viewport.screenBox(canvasOverscan)))
        pieces.push_back(polygonForQt(straightened(piece, unseen)));
    stroke(pieces, pen);
}

void Canvas::outline(const Box &box, const QPen &pen)
{
    Polyline corners = cornersOf(box);
    corners.push_back(corners.front());
    polyline(corners, pen);
}

void Canvas::curve(const std::vector<Polyline> &pieces, const QPen &pen)
{
    for (const Polyline &piece : pieces)
        polyline(piece, pen);
}

void Canvas::contours(const Quadratic &q)
{
    const QPen faint = pen(withAlpha(m_theme.contour, 0.75));
    for (const double level : contourLevels(q, m_viewport.box, 0, drawnContourCount))
        curve(contour(q, level, m_viewport.box), faint);
}

bool Canvas::isNearView(const Point &point) const
{
    return m_viewport.screenBox(canvasOverscan).contains(m_viewport.onScreen(point));
}

bool Canvas::isRaster() const
{
    return m_painter.paintEngine()->type() == QPaintEngine::Raster;
}

void Canvas::stroke(const std::vector<QPolygonF> &pieces, QPen pen)
{
    // Qt outlines a wide polyline as one shape, at a cost that grows with the square of its length. It has quick ways
    // for single solid segments, and for pens no wider than a pixel.
    constexpr qsizetype mostJoined = 12;
    constexpr qsizetype mostDashed = 120;
    constexpr double mostInk = 5000; // Pixels of length, at the usual scale.
    qsizetype segments = 0;
    double ink = 0;
    for (const QPolygonF &piece : pieces) {
        segments += piece.size() - 1;
        for (qsizetype k = 1; k < piece.size(); ++k)
            ink += (piece[k] - piece[k - 1]).manhattanLength();
    }
    const bool solid = pen.style() == Qt::SolidLine;
    const bool raster = isRaster();
    if ((segments > mostJoined && ink > mostInk * m_theme.scale) || (raster && !solid && segments > mostDashed))
        pen.setWidthF(std::min(pen.widthF(), 1.0));

    const bool hairline = pen.widthF() * m_painter.deviceTransform().m11() <= 1;
    const bool singly = raster && solid && !hairline && segments > mostJoined && pen.color().alpha() == 255;
    if (singly)
        pen.setCapStyle(Qt::SquareCap);
    m_painter.setPen(pen);
    m_painter.setBrush(Qt::NoBrush);
    for (const QPolygonF &piece : pieces) {
        if (!singly) {
            m_painter.drawPolyline(piece);
            continue;
        }
        for (qsizetype k = 1; k < piece.size(); ++k)
            m_painter.drawLine(piece[k - 1], piece[k]);
    }
}

void Canvas::fillPolygon(std::span<const Point> corners, const QBrush &brush)
{
    const Polyline polygon = m_viewport.onScreen(corners);
    if (!std::ranges::all_of(polygon, [](const Point &pixel) { return pixel.allFinite(); }))
        return;
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(brush);
    m_painter.drawPolygon(polygonForQt(clipPolygon(polygon, m_viewport.screenBox(canvasOverscan))));
}

void Canvas::fillBox(const Box &box, const QColor &color)
{
    const QRectF &area = m_viewport.area;
    const auto x = [&](double value) { return std::clamp(m_viewport.pixelX(value), area.left(), area.right()); };
    const auto y = [&](double value) { return std::clamp(m_viewport.pixelY(value), area.top(), area.bottom()); };
    // On whole pixels, so that neighbours meet without a seam.
    const QPoint topLeft(qRound(x(box.low.x())), qRound(y(box.high.y())));
    const QSize size(qRound(x(box.high.x())) - topLeft.x(), qRound(y(box.low.y())) - topLeft.y());
    if (!size.isEmpty())
        m_painter.fillRect(QRect(topLeft, size), color);
}

void Canvas::arrow(const Point &from, const Point &to, const QPen &pen)
{
    const QPointF tip = toPixel(to);
    const QPointF shaft = tip - toPixel(from);
    const double length = std::hypot(shaft.x(), shaft.y());
    const double head = 5 * m_theme.scale + 2 * pen.widthF();
    if (!(length > 1.2 * head) || !isNearView(to)) {
        line(from, to, pen);
        return;
    }
    const QPointF back = shaft * (head / length);
    const QPointF across = 0.42 * QPointF(back.y(), -back.x());
    line(from, m_viewport.toPoint(tip - 0.8 * back), pen);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(pen.color());
    m_painter.drawPolygon(QPolygonF{tip, tip - back + across, tip - back - across});
}

void Canvas::marker(const Point &point, Marker shape, const QColor &color, double radius)
{
    if (isNearView(point))
        paintMarker(m_painter, toPixel(point), shape, color, m_theme.background, radius * m_theme.scale);
}

void Canvas::landmark(const Point &point, Marker shape, const QColor &color, double radius)
{
    marker(point, shape, color, radius);
    m_labels.avoid(point, radius + 1);
}

} // namespace qpx
