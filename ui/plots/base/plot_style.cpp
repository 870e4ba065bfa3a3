#include "ui/plots/base/plot_style.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace qpx {
namespace {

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

} // namespace qpx
