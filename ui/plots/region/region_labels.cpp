#include "ui/plots/region/region_labels.h"

#include "core/analysis/geometry/clipping.h"

#include <numbers>

namespace qpx {
namespace {

constexpr QMarginsF notePadding(6, 2, 6, 2);

void paintNote(Canvas &canvas, const PlacedLabel &note)
{
    QPainter &painter = canvas.painter();
    painter.setPen(faded(canvas.theme(), note.color, 0.4));
    painter.setBrush(note.backing);
    painter.drawRoundedRect(*note.noteBox, 4, 4);
    painter.setFont(note.font);
    painter.setPen(note.color);
    painter.drawText(*note.noteBox - notePadding * canvas.theme().scale, Qt::TextWordWrap | Qt::TextDontClip,
                     note.text);
}

Box boxOfArea(const QRectF &area)
{
    return {{area.left(), area.top()}, {area.right(), area.bottom()}};
}

/// Text reads from left to right, or upwards.
LineSegment readableSpine(const Point &centre, const Point &direction, double length)
{
    constexpr double upright = 1e-3;
    const bool backwards = std::abs(direction.x()) < upright ? direction.y() > 0 : direction.x() < 0;
    const Point half = (backwards ? -length : length) / 2 * direction;
    return {centre - half, centre + half};
}

} // namespace

void paintLabels(Canvas &canvas, const std::vector<PlacedLabel> &labels)
{
    QPainter &painter = canvas.painter();
    for (const PlacedLabel &label : labels) {
        if (label.noteBox) {
            paintNote(canvas, label);
            continue;
        }
        const QFontMetricsF metrics(label.font);
        const double width = metrics.horizontalAdvance(label.text);
        painter.save();
        painter.translate(label.centre);
        painter.rotate(label.degrees);
        painter.setPen(Qt::NoPen);
        painter.setBrush(label.backing);
        painter.drawRoundedRect(QRectF(-width / 2 - 2, 1 - metrics.height() / 2, width + 4, metrics.height() - 2), 4,
                                4);
        painter.setFont(label.font);
        painter.setPen(label.color);
        painter.drawText(QPointF(std::round(-width / 2), std::round((metrics.ascent() - metrics.descent()) / 2)),
                         label.text);
        painter.restore();
    }
}

RegionLabels::RegionLabels(Canvas &canvas)
    : m_canvas(canvas)
    , m_layout(boxOfArea(canvas.viewport().area))
    , m_font(plotFont(canvas.theme(), 1.05))
    , m_height(QFontMetricsF(m_font).height())
    , m_noteTop(canvas.viewport().area.top() + 4 * canvas.theme().scale)
{
}

Point RegionLabels::pixelOf(const Point &point) const
{
    const QPointF pixel = m_canvas.toPixel(point);
    return {pixel.x(), pixel.y()};
}

double RegionLabels::spineLength(const QString &text, const QFont &font) const
{
    return std::max(1.0, QFontMetricsF(font).horizontalAdvance(text) - m_height / 2);
}

void RegionLabels::setGround(const Polyline &polygon, const QColor &color)
{
    for (const Point &corner : polygon)
        m_ground << m_canvas.toPixel(corner);
    m_groundColor = color;
}

void RegionLabels::avoidLine(const LineSegment &line, double cost)
{
    m_layout.avoid({pixelOf(line.from), pixelOf(line.to)}, 0, cost);
}

void RegionLabels::avoidMarker(const Point &point, double radius)
{
    m_layout.avoid({pixelOf(point), pixelOf(point)}, radius * m_canvas.theme().scale, infinity);
    m_canvas.keepClear(point, radius);
}

void RegionLabels::note(const QString &text, const QColor &color)
{
    const Theme &theme = m_canvas.theme();
    const QRectF &area = m_canvas.viewport().area;
    const QMarginsF padding = notePadding * theme.scale;
    const QRectF room(area.left() + 5 * theme.scale, m_noteTop, area.width() - 10 * theme.scale, area.height());
    const QFont font = plotFont(theme);
    const QRectF box = QFontMetricsF(font).boundingRect(room - padding, Qt::TextWordWrap, text) + padding;
    if (box.bottom() > area.center().y())
        return;
    m_noteTop = box.bottom() + 3 * theme.scale;
    m_canvas.claim(box);
    const double radius = box.height() / 2;
    m_layout.avoid({{box.left(), box.center().y()}, {box.right() - radius / 2, box.center().y()}}, radius, infinity);
    m_placed.push_back({text, font, color, withAlpha(faded(theme, color, 0.06), 0.94), box.center(), 0, box});
}

void RegionLabels::beside(const QString &text, const Point &point, const QColor &color, bool bold)
{
    if (!m_canvas.viewport().box.contains(point))
        return;
    QFont font = m_font;
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    const double width = spineLength(text, font);
    std::vector<LabelLayout::Place> places;
    for (int ring = 0; ring < 3; ++ring) {
        const double gap = (9 + 8 * ring) * m_canvas.theme().scale + m_height / 2;
        for (const int sixteenths : {0, 8, -2, -6, 2, 6, -4, 4, -1, -7, 1, 7, -3, -5, 3, 5}) {
            const double angle = sixteenths * std::numbers::pi / 8;
            const Point way(std::cos(angle), std::sin(angle));
            const double shift = std::abs(sixteenths) == 4 ? 0 : std::copysign(width / 2, way.x());
            places.push_back({readableSpine(pixelOf(point) + gap * way + Point(shift, 0), {1, 0}, width), 0.7 * ring});
        }
    }
    write(text, places, font, color);
}

bool RegionLabels::along(const QString &text, const LineSegment &line, const Point &preferred, const QColor &color)
{
    const LineSegment drawn{pixelOf(line.from), pixelOf(line.to)};
    const double span = length(drawn.along());
    const double width = spineLength(text, m_font);
    if (span <= width)
        return false;
    const Point direction = drawn.along() / span;
    // The screen's y points down, so this is the right side.
    const Point right = perpendicular(direction);
    // A bare number stays upright, or a 6 would read as a 9.
    const Point reading = width < m_height ? Point(1, 0) : direction;
    const Point aside = (m_height / 2 + 3 * m_canvas.theme().scale + width / 2 * std::abs(dot(reading, right))) * right;
    const double best = std::clamp(dot(pixelOf(preferred) - drawn.from, direction), 0.0, span);
    const double stride = std::max(span / 32, m_height / 2);
    std::vector<LabelLayout::Place> places;
    for (int k = 0; k * stride < span; ++k) {
        for (const double at : {best + k * stride, best - (k + 1) * stride}) {
            if (at < width / 2 || at > span - width / 2)
                continue;
            const Point foot = drawn.from + at * direction;
            const double cost = 1.2 * std::abs(at - best) / span;
            places.push_back({readableSpine(foot + aside, reading, width), cost});
            places.push_back({readableSpine(foot - aside, reading, width), cost + 0.6});
        }
    }
    return write(text, places, m_font, color);
}

void RegionLabels::onGround(const QString &text, const Point &point, const QColor &color)
{
    QFont font = m_font;
    font.setItalic(true);
    const double width = spineLength(text, font);
    std::vector<LabelLayout::Place> places;
    for (const int row : {0, 1, -1, 2, -2}) {
        const Point centre = pixelOf(point) + Point(0, row * m_height);
        const QRectF room(centre.x() - width / 2 - m_height, centre.y() - m_height, width + 2 * m_height, 2 * m_height);
        if (std::ranges::all_of(QPolygonF(room),
                                [&](const QPointF &corner) { return m_ground.containsPoint(corner, Qt::OddEvenFill); }))
            places.push_back({readableSpine(centre, {1, 0}, width)});
    }
    write(text, places, font, color);
}

void RegionLabels::onCurve(const QString &text, const std::vector<Polyline> &curve, const QColor &color)
{
    const QFont font = plotFont(m_canvas.theme(), 0.92);
    const double width = spineLength(text, font);
    std::vector<LabelLayout::Place> places;
    for (const Polyline &piece : curve) {
        for (std::size_t k = 1; k < piece.size(); k += 1 + piece.size() / 12) {
            const LineSegment chord{pixelOf(piece[k - 1]), pixelOf(piece[k])};
            const Point direction = chord.along().normalized();
            if (direction != Point(0, 0))
                places.push_back({readableSpine(chord.at(0.5), direction, width), 0.5 * std::abs(direction.y())});
        }
    }
    write(text, places, font, color);
}

bool RegionLabels::write(const QString &text, const std::vector<LabelLayout::Place> &places, const QFont &font,
                         const QColor &color)
{
    const std::optional<LineSegment> spine = m_layout.take(places, m_height);
    if (!spine)
        return false;
    const QPointF centre(std::round(spine->at(0.5).x()), std::round(spine->at(0.5).y()));
    const QColor ground = m_ground.containsPoint(centre, Qt::OddEvenFill) ? m_groundColor : m_canvas.theme().background;
    const double degrees = std::atan2(spine->along().y(), spine->along().x()) * 180 / std::numbers::pi;
    m_placed.push_back({text, font, color, withAlpha(ground, 0.8), centre, degrees});

    // For the labels of the cursor's layer.
    const int marks = int(length(spine->along()) / m_height) + 1;
    for (int k = 0; k <= marks; ++k) {
        const Point pixel = spine->at(double(k) / marks);
        m_canvas.keepClear(m_canvas.viewport().toPoint({pixel.x(), pixel.y()}), m_height / 2 / m_canvas.theme().scale);
    }
    return true;
}

} // namespace qpx
