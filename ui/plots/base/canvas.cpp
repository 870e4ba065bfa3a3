#include "ui/plots/base/canvas.h"

#include "core/analysis/geometry/clipping.h"
#include "core/analysis/paths/path.h"

#include <QPaintEngine>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace qpx {
namespace {

constexpr double canvasOverscan = 8; // Pixels past the axes at which geometry is cut, so that no cut end shows.

QRectF withOverscan(const QRectF &area)
{
    return area.adjusted(-canvasOverscan, -canvasOverscan, canvasOverscan, canvasOverscan);
}

Box boxOfPixels(const QRectF &rect)
{
    return {{rect.left(), rect.top()}, {rect.right(), rect.bottom()}};
}

Polyline inPixels(std::span<const Point> points, const Viewport &viewport)
{
    Polyline pixels;
    pixels.reserve(points.size());
    for (const Point &point : points)
        pixels.emplace_back(viewport.pixelX(point.x()), viewport.pixelY(point.y()));
    return pixels;
}

QPolygonF polygonForQt(const Polyline &pixels)
{
    QPolygonF polygon;
    polygon.reserve(std::ssize(pixels));
    for (const Point &pixel : pixels)
        polygon.append({pixel.x(), pixel.y()});
    return polygon;
}

bool isFinitePixel(const QPointF &p)
{
    return std::isfinite(p.x()) && std::isfinite(p.y());
}

/// `corners` points at equal angles, the first at the top, every second one at `innerRadius`.
QPolygonF markerPolygon(const QPointF &centre, int corners, double radius, double innerRadius)
{
    QPolygonF polygon;
    for (int k = 0; k < corners; ++k) {
        const double angle = 2 * std::numbers::pi * k / corners;
        polygon << centre + (k % 2 == 0 ? radius : innerRadius) * QPointF(std::sin(angle), -std::cos(angle));
    }
    return polygon;
}

} // namespace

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

QFont plotFont(const Theme &theme, double relativeSize)
{
    constexpr double pixelsPerPoint = 96.0 / 72;
    QFont font = theme.font(0.95 * relativeSize);
    font.setPixelSize(std::max(6, qRound(font.pointSizeF() * pixelsPerPoint)));
    // Hinted widths would change with the scale of an export, and no longer fit the room measured for them.
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

QColor faded(const Theme &theme, const QColor &color, double strength)
{
    const auto mix = [strength](int from, int to) { return qRound(from + strength * (to - from)); };
    const QColor &ground = theme.background;
    return {mix(ground.red(), color.red()), mix(ground.green(), color.green()), mix(ground.blue(), color.blue())};
}

void paintMarker(QPainter &painter, const QPointF &centre, Marker shape, const QColor &color, const QColor &background,
                 double radius)
{
    const double r = radius;
    painter.setPen(r < 3 ? QPen(Qt::NoPen) : QPen(background, 1));
    painter.setBrush(color);
    switch (shape) {
    case Marker::Dot:
        painter.drawEllipse(centre, r, r);
        break;
    case Marker::Ring:
        painter.setPen(QPen(color, std::max(1.2, 0.36 * r)));
        painter.setBrush(background);
        painter.drawEllipse(centre, 0.9 * r, 0.9 * r);
        break;
    case Marker::Square:
        painter.drawRect(QRectF(centre.x() - r, centre.y() - r, 2 * r, 2 * r));
        break;
    case Marker::Diamond:
        painter.drawPolygon(markerPolygon(centre, 4, 1.3 * r, 1.3 * r));
        break;
    case Marker::Star:
        painter.drawPolygon(markerPolygon(centre, 10, 1.5 * r, 0.65 * r));
        break;
    case Marker::Cross:
        painter.setPen(QPen(color, std::max(1.2, 0.4 * r), Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(centre - QPointF(r, r), centre + QPointF(r, r));
        painter.drawLine(centre - QPointF(r, -r), centre + QPointF(r, -r));
        break;
    case Marker::Up:
        painter.drawPolygon(markerPolygon(centre, 3, 1.3 * r, 1.3 * r));
        break;
    case Marker::Down:
        painter.drawPolygon(markerPolygon(centre, 3, -1.3 * r, -1.3 * r));
        break;
    }
}

Canvas::Canvas(QPainter &painter, const Viewport &viewport, const Theme &theme, std::vector<QRectF> &taken)
    : m_painter(painter)
    , m_viewport(viewport)
    , m_theme(theme)
    , m_taken(taken)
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
    for (const Polyline &piece : clipPolyline(inPixels(points, m_viewport), boxOfPixels(withOverscan(m_viewport.area))))
        pieces.push_back(polygonForQt(straightened(piece, unseen)));
    stroke(pieces, pen);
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
    Polyline polygon = inPixels(corners, m_viewport);
    if (!std::ranges::all_of(polygon, [](const Point &pixel) { return pixel.allFinite(); }))
        return;
    const QRectF rim = withOverscan(m_viewport.area);
    for (const HalfPlane &side : {HalfPlane{{-1, 0}, -rim.left()}, HalfPlane{{1, 0}, rim.right()},
                                  HalfPlane{{0, -1}, -rim.top()}, HalfPlane{{0, 1}, rim.bottom()}})
        polygon = clipPolygon(polygon, side);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(brush);
    m_painter.drawPolygon(polygonForQt(polygon));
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
    if (!(length > 1.2 * head) || !withOverscan(m_viewport.area).contains(tip)) {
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
    const QPointF centre = toPixel(point);
    if (isFinitePixel(centre) && withOverscan(m_viewport.area).contains(centre))
        paintMarker(m_painter, centre, shape, color, m_theme.background, radius * m_theme.scale);
}

bool Canvas::claim(const QRectF &place)
{
    const auto meets = [&place](const QRectF &other) { return other.intersects(place); };
    if (!m_viewport.area.contains(place) || std::ranges::any_of(m_taken, meets))
        return false;
    m_taken.push_back(place);
    return true;
}

void Canvas::keepClear(const Point &point, double radius)
{
    const QPointF centre = toPixel(point);
    const QPointF corner = QPointF(radius, radius) * m_theme.scale;
    if (isFinitePixel(centre))
        m_taken.emplace_back(centre - corner, centre + corner);
}

std::optional<QRectF> Canvas::label(const QString &text, const Point &anchor, const QColor &color, bool bold)
{
    return label(text, std::array{toPixel(anchor)}, color, bold);
}

std::optional<QRectF> Canvas::label(const QString &text, std::span<const QPointF> anchors, const QColor &color,
                                    bool bold)
{
    const auto inView = [this](const QPointF &anchor) {
        return isFinitePixel(anchor) && m_viewport.area.adjusted(-1, -1, 1, 1).contains(anchor);
    };
    if (std::ranges::none_of(anchors, inView))
        return {};
    QFont font = plotFont(m_theme);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    const QFontMetricsF metrics(font);
    const QString shown = metrics.elidedText(text, Qt::ElideRight, 0.9 * m_viewport.area.width());
    const double padding = 2 * m_theme.scale;
    const QSizeF size(metrics.horizontalAdvance(shown) + 2 * padding, metrics.height());
    static constexpr std::array<QPoint, 8> sides{
        {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}}};

    for (const QPointF &anchor : anchors) {
        for (const QPoint &side : sides) {
            const double gap = (side.manhattanLength() == 2 ? 5.5 : 9) * m_theme.scale;
            QRectF place(QPointF(), size);
            place.moveCenter(anchor
                             + QPointF(side.x() * (gap + size.width() / 2), side.y() * (gap + size.height() / 2)));
            if (!inView(anchor) || !claim(place))
                continue;
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(withAlpha(m_theme.background, 0.78));
            m_painter.drawRoundedRect(place, 3, 3);
            m_painter.setFont(font);
            m_painter.setPen(color);
            m_painter.drawText(QPointF(place.left() + padding, place.top() + metrics.ascent()), shown);
            return place;
        }
    }
    return {};
}

} // namespace qpx
