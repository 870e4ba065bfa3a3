// Where a Plot's axes lie, what range they show, and their ticks.

#include "ui/plots/base/plot.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// Widens a box that is too thin, or too wide, for its numbers to be told apart.
Box drawableBox(Box box)
{
    constexpr double finest = 1e-13; // Relative: a few hundred doubles across the view.
    constexpr double tiniest = 1e-150;
    constexpr double farthest = 1e150; // Squares of coordinates stay finite.
    if (box.isEmpty())
        return {{0, 0}, {1, 1}};
    for (const int axis : {0, 1}) {
        box.low(axis) = std::clamp(box.low(axis), -farthest, farthest);
        box.high(axis) = std::clamp(box.high(axis), -farthest, farthest);
        const double middle = box.centre()(axis);
        double least = std::max(finest * std::abs(middle), tiniest);
        if (box.low(axis) == box.high(axis))
            least = middle == 0 ? 2 : std::abs(middle);
        if (box.high(axis) - box.low(axis) < least) {
            box.low(axis) = middle - least / 2;
            box.high(axis) = middle + least / 2;
        }
    }
    return box;
}

double widestTick(const std::vector<Tick> &ticks, const QFontMetricsF &metrics)
{
    double widest = 0;
    for (const Tick &tick : ticks)
        widest = std::max(widest, metrics.horizontalAdvance(tick.text));
    return widest;
}

void showTicks(QCPAxis &axis, const std::vector<Tick> &ticks)
{
    const auto ticker = axis.ticker().staticCast<QCPAxisTickerText>();
    ticker->clear();
    for (const Tick &tick : ticks)
        ticker->addTick(tick.at, tick.text);
}

} // namespace

Box Plot::wantedBox(const QSizeF &size) const
{
    Box box = drawableBox(m_zoom.value_or(m_home));
    if (m_below && m_below->m_message.isEmpty()) {
        const Box shared = m_below->wantedBox(size);
        box.low.x() = shared.low.x();
        box.high.x() = shared.high.x();
    }
    if (m_equalScales) {
        const double unit = std::max(box.width() / size.width(), box.height() / size.height());
        const Point half(unit * size.width() / 2, unit * size.height() / 2);
        box = drawableBox({box.centre() - half, box.centre() + half});
    }
    return box;
}

/// Returns the margin that the ticks and the title need.
int Plot::placeVerticalTicks(const Box &box, double length)
{
    const QFontMetricsF metrics(yAxis->tickLabelFont());
    const std::vector<Tick> marks = ticks(Qt::Vertical, box.low.y(), box.high.y(), length / (3 * metrics.height()));
    showTicks(*yAxis, marks);
    // With room for a usual number in any case, so that the axes seldom shift.
    const double numbers = std::max(widestTick(marks, metrics), metrics.horizontalAdvance("−0.00"));
    const double title = yAxis->label().isEmpty() ? 3 : QFontMetricsF(yAxis->labelFont()).height() + 3;
    return qCeil(numbers + title + 10 * theme().scale);
}

void Plot::placeHorizontalTicks()
{
    const QFontMetricsF metrics(xAxis->tickLabelFont());
    const Box &box = m_view.box;
    std::vector<Tick> marks;
    double room = 4.5 * metrics.height();
    for (int attempt = 0; attempt < 4; ++attempt, room *= 1.6) {
        marks = ticks(Qt::Horizontal, box.low.x(), box.high.x(), m_view.area.width() / room);
        if (marks.size() < 2
            || m_view.pixelX(marks[1].at) - m_view.pixelX(marks[0].at) > widestTick(marks, metrics) + metrics.height())
            break;
    }
    // A number that would be cut by the widget's edge, or touch its neighbour, leaves its tick bare.
    double free = 0;
    for (Tick &tick : marks) {
        const double half = metrics.horizontalAdvance(tick.text) / 2;
        const double centre = m_view.pixelX(tick.at);
        if (centre - half < free || centre + half > width() - 3)
            tick.text.clear();
        else
            free = centre + half + 4;
    }
    showTicks(*xAxis, marks);
}

void Plot::arrange()
{
    m_layoutStale = false;
    m_pictureStale = true;
    const double scale = theme().scale;
    const int right = qRound(12 * scale);
    const double inset = 8 * scale;
    const double heading = m_heading.arrange({inset, 3 * scale, width() - 2 * inset, 0.36 * height()}, theme());
    const int top = qRound(heading + 8 * scale);
    int bottom = qRound(6 * scale);
    if (xAxis->tickLabels())
        bottom += QFontMetrics(xAxis->tickLabelFont()).height() + qRound(2 * scale);
    if (!xAxis->label().isEmpty())
        bottom += QFontMetrics(xAxis->labelFont()).height();

    // With equal scales the ticks depend on the margin, and the margin on the ticks.
    const Plot *partner = m_above ? m_above : m_below;
    const auto sizeWith = [&](int margin) {
        return QSizeF(std::max(1, width() - margin - right), std::max(1, height() - top - bottom));
    };
    const QSizeF guess = sizeWith(qRound(50 * scale));
    m_wantedMargin = m_message.isEmpty() ? placeVerticalTicks(wantedBox(guess), guess.height()) : 0;
    int left = std::min(std::max(m_wantedMargin, partner ? partner->m_wantedMargin : 0), width() / 2);
    if (m_press) // The axes hold still under a drag.
        left = qRound(m_view.area.left());
    m_view = {wantedBox(sizeWith(left)), QRectF(QPointF(left, top), sizeWith(left))};
    if (!m_message.isEmpty())
        return;
    if (m_equalScales)
        placeVerticalTicks(m_view.box, m_view.area.height());
    placeHorizontalTicks();

    setViewport(rect());
    // QCustomPlot counts to the last pixel inside its rectangle, and not to the edge.
    axisRect()->setMargins({left, top + 1, right, bottom - 1});
    xAxis->setRange(m_view.box.low.x(), m_view.box.high.x());
    yAxis->setRange(m_view.box.low.y(), m_view.box.high.y());
    viewPlaced();
}

} // namespace qpx
