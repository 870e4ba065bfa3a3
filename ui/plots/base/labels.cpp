#include "ui/plots/base/labels.h"

#include "core/analysis/geometry/clipping.h"
#include "core/analysis/geometry/straightening.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace qpx {
namespace {

constexpr QMarginsF notePadding(6, 2, 6, 2);

/// Text reads from left to right, or upwards.
LineSegment readableSpine(const Point &centre, const Point &direction, double length)
{
    constexpr double upright = 1e-3;
    const bool backwards = std::abs(direction.x()) < upright ? direction.y() > 0 : direction.x() < 0;
    const Point half = (backwards ? -length : length) / 2 * direction;
    return {centre - half, centre + half};
}

/// Level places whose near end is `gap` from a pixel, the handiest directions first.
void addPlacesAround(std::vector<LabelLayout::Place> &places, const Point &pixel, double gap, double width, double cost)
{
    for (const int sixteenths : {0, 8, -2, -6, 2, 6, -4, 4, -1, -7, 1, 7, -3, -5, 3, 5}) {
        const double angle = sixteenths * std::numbers::pi / 8;
        const double shift = std::abs(sixteenths) == 4 ? 0 : std::copysign(width / 2, std::cos(angle));
        const double x = pixel.x() + gap * std::cos(angle) + shift;
        const double y = pixel.y() + gap * std::sin(angle);
        places.push_back({{{x - width / 2, y}, {x + width / 2, y}}, cost});
    }
}

} // namespace

Labels::Labels(const Viewport &view, const Theme &theme)
    : m_view(view)
    , m_theme(theme)
    , m_layout(view.screenBox())
    , m_font(plotFont(theme, 1.05))
    , m_height(QFontMetricsF(m_font).height())
    , m_noteTop(view.area.top() + 4 * theme.scale)
{
}

double Labels::spineLength(const QString &text, const QFont &font) const
{
    return std::max(1.0, QFontMetricsF(font).horizontalAdvance(text) - m_height / 2);
}

void Labels::setGround(const Polyline &polygon, const QColor &color)
{
    for (const Point &corner : polygon)
        m_ground << m_view.toPixel(corner);
    m_groundColor = color;
}

void Labels::avoidLine(const LineSegment &line, double cost)
{
    m_layout.avoid(m_view.onScreen(line), 0, cost);
}

void Labels::avoidPath(std::span<const Point> points, double cost)
{
    constexpr double wobble = 1.5;            // Pixels that make no difference to a label.
    constexpr std::size_t mostSegments = 100; // Of a denser zigzag, a spread of segments stands for all.
    for (const Polyline &piece : clipPolyline(m_view.onScreen(points), m_view.screenBox())) {
        const Polyline corners = straightened(piece, wobble);
        for (std::size_t k = 1; k < corners.size(); k += 1 + corners.size() / mostSegments)
            m_layout.avoid({corners[k - 1], corners[k]}, 0, cost);
    }
}

void Labels::avoid(const Point &point, double radius)
{
    m_layout.avoid(m_view.onScreen(LineSegment{point, point}), radius * m_theme.scale, infinity);
}

void Labels::note(const QString &text, const QColor &color)
{
    const QRectF &area = m_view.area;
    const QMarginsF padding = notePadding * m_theme.scale;
    const QRectF room(area.left() + 5 * m_theme.scale, m_noteTop, area.width() - 10 * m_theme.scale, area.height());
    const QFont font = plotFont(m_theme);
    const QRectF box = QFontMetricsF(font).boundingRect(room - padding, Qt::TextWordWrap, text) + padding;
    if (box.bottom() > area.center().y())
        return;
    m_noteTop = box.bottom() + 3 * m_theme.scale;
    const double radius = box.height() / 2;
    m_layout.avoid({{box.left(), box.center().y()}, {box.right() - radius / 2, box.center().y()}}, radius, infinity);
    m_unpainted.push_back({text, font, color, withAlpha(faded(m_theme, color, 0.06), 0.94), box.center(), 0, box});
}

void Labels::beside(const QString &text, const Point &point, const QColor &color, QFont::Weight weight)
{
    beside(text, std::array{m_view.toPixel(point)}, color, weight);
}

void Labels::beside(const QString &text, std::span<const QPointF> anchors, const QColor &color, QFont::Weight weight)
{
    QFont font = m_font;
    font.setWeight(weight);
    const double width = spineLength(text, font);
    std::vector<LabelLayout::Place> places;
    double anchorCost = 0;
    for (const QPointF &anchor : anchors) {
        if (const Point pixel(anchor.x(), anchor.y()); m_view.screenBox(1).contains(pixel)) {
            for (int ring = 0; ring < 3; ++ring)
                addPlacesAround(places, pixel, (8 + 8 * ring) * m_theme.scale + m_height / 2, width,
                                anchorCost + 0.7 * ring);
        }
        anchorCost += 0.3;
    }
    place(text, places, font, color);
}

bool Labels::along(const QString &text, const LineSegment &line, const Point &preferred, const QColor &color)
{
    const LineSegment drawn = m_view.onScreen(line);
    const double span = length(drawn.along());
    const double width = spineLength(text, m_font);
    if (span <= width)
        return false;
    const Point direction = drawn.along() / span;
    // The screen's y points down, so this is the right side.
    const Point right = perpendicular(direction);
    // A bare number stays upright, or a 6 would read as a 9.
    const Point reading = width < m_height ? Point(1, 0) : direction;
    const Point aside = (m_height / 2 + 4 * m_theme.scale + width / 2 * std::abs(dot(reading, right))) * right;
    const double best = std::clamp(dot(m_view.onScreen(preferred) - drawn.from, direction), 0.0, span);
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
    return place(text, places, m_font, color);
}

void Labels::onGround(const QString &text, const Point &point, const QColor &color)
{
    QFont font = m_font;
    font.setItalic(true);
    const double width = spineLength(text, font);
    std::vector<LabelLayout::Place> places;
    for (const int row : {0, 1, -1, 2, -2}) {
        const Point centre = m_view.onScreen(point) + Point(0, row * m_height);
        const QRectF room(centre.x() - width / 2 - m_height, centre.y() - m_height, width + 2 * m_height, 2 * m_height);
        if (std::ranges::all_of(QPolygonF(room),
                                [&](const QPointF &corner) { return m_ground.containsPoint(corner, Qt::OddEvenFill); }))
            places.push_back({readableSpine(centre, {1, 0}, width)});
    }
    place(text, places, font, color);
}

void Labels::onCurve(const QString &text, const std::vector<Polyline> &curve, const QColor &color)
{
    const QFont font = plotFont(m_theme, 0.92);
    const double width = spineLength(text, font);
    std::vector<LabelLayout::Place> places;
    for (const Polyline &piece : curve) {
        for (std::size_t k = 1; k < piece.size(); k += 1 + piece.size() / 12) {
            const LineSegment chord{m_view.onScreen(piece[k - 1]), m_view.onScreen(piece[k])};
            const Point direction = chord.along().normalized();
            if (direction != Point(0, 0))
                places.push_back({readableSpine(chord.at(0.5), direction, width), 0.5 * std::abs(direction.y())});
        }
    }
    place(text, places, font, color);
}

bool Labels::place(const QString &text, const std::vector<LabelLayout::Place> &places, const QFont &font,
                   const QColor &color)
{
    const std::optional<LineSegment> spine = m_layout.take(places, m_height);
    if (!spine)
        return false;
    const QPointF centre(std::round(spine->at(0.5).x()), std::round(spine->at(0.5).y()));
    const QColor ground = m_ground.containsPoint(centre, Qt::OddEvenFill) ? m_groundColor : m_theme.background;
    const double degrees = std::atan2(spine->along().y(), spine->along().x()) * 180 / std::numbers::pi;
    m_unpainted.push_back({text, font, color, withAlpha(ground, 0.8), centre, degrees});
    return true;
}

void Labels::paint(QPainter &painter)
{
    for (const Placed &label : m_unpainted) {
        if (label.noteBox)
            paintNote(painter, label);
        else
            paintName(painter, label);
    }
    m_unpainted.clear();
}

void Labels::paintNote(QPainter &painter, const Placed &note) const
{
    painter.setPen(faded(m_theme, note.color, 0.4));
    painter.setBrush(note.backing);
    painter.drawRoundedRect(*note.noteBox, 4, 4);
    painter.setFont(note.font);
    painter.setPen(note.color);
    painter.drawText(*note.noteBox - notePadding * m_theme.scale, Qt::TextWordWrap | Qt::TextDontClip, note.text);
}

void Labels::paintName(QPainter &painter, const Placed &name)
{
    const QFontMetricsF metrics(name.font);
    const double width = metrics.horizontalAdvance(name.text);
    painter.save();
    painter.translate(name.centre);
    painter.rotate(name.degrees);
    painter.setPen(Qt::NoPen);
    painter.setBrush(name.backing);
    painter.drawRoundedRect(QRectF(-width / 2 - 2, 1 - metrics.height() / 2, width + 4, metrics.height() - 2), 4, 4);
    painter.setFont(name.font);
    painter.setPen(name.color);
    painter.drawText(QPointF(std::round(-width / 2), std::round((metrics.ascent() - metrics.descent()) / 2)),
                     name.text);
    painter.restore();
}

} // namespace qpx
