#include "ui/plots/base/plot_heading.h"

#include <algorithm>

namespace qpx {
namespace {

double legendSampleWidth(const LegendEntry &entry, const Theme &theme)
{
    return (entry.line == Qt::NoPen ? 13 : 22) * theme.scale;
}

QFont headingFont(const Theme &theme)
{
    return plotFont(theme, 0.92);
}

} // namespace

double PlotHeading::arrange(const QRectF &room, const Theme &theme)
{
    const QFontMetricsF metrics(headingFont(theme));
    const double lineHeight = metrics.lineSpacing();
    const double gap = 11 * theme.scale;
    QPointF next = room.topLeft();
    double bottom = room.top();

    std::vector<double> widths;
    double allWidths = 0;
    for (const LegendEntry &entry : legend) {
        const double width = legendSampleWidth(entry, theme) + metrics.horizontalAdvance(entry.text) + 1;
        widths.push_back(std::min(room.width(), width));
        allWidths += gap + widths.back();
    }

    m_captionPlace = {};
    if (!caption.isEmpty()) {
        const QRectF needed = metrics.boundingRect(room, Qt::TextWordWrap, caption);
        // The legend follows on the caption's line, unless that breaks one that would fit a line of its own.
        const bool oneLine = needed.height() < 1.5 * lineHeight
                             && (needed.width() + allWidths <= room.width() || allWidths - gap > room.width());
        m_captionPlace = {room.topLeft(), QSizeF(room.width(), std::min(needed.height(), 3 * lineHeight))};
        bottom = m_captionPlace.bottom();
        next = oneLine ? QPointF(room.left() + needed.width() + gap, room.top()) : QPointF(room.left(), bottom);
    }

    m_entryPlaces.clear();
    for (const double width : widths) {
        if (next.x() + width > room.right() + 0.5)
            next = {room.left(), bottom};
        if (next.y() > room.top() && next.y() + lineHeight > room.bottom())
            break;
        m_entryPlaces.emplace_back(next, QSizeF(width, lineHeight));
        bottom = next.y() + lineHeight;
        next.rx() += width + gap;
    }
    return bottom - room.top();
}

void PlotHeading::paint(QPainter &painter, const Theme &theme) const
{
    const QFontMetricsF metrics(headingFont(theme));
    painter.setFont(headingFont(theme));
    painter.setPen(theme.muted);
    painter.drawText(m_captionPlace, Qt::TextWordWrap, caption);

    for (std::size_t k = 0; k < std::min(legend.size(), m_entryPlaces.size()); ++k) {
        const LegendEntry &entry = legend[k];
        const QRectF &place = m_entryPlaces[k];
        const double sample = legendSampleWidth(entry, theme);
        const QLineF stroke(place.left(), place.center().y(), place.left() + sample - 4 * theme.scale,
                            place.center().y());
        painter.setPen(QPen(entry.color, 1.7 * theme.scale, entry.line, Qt::FlatCap));
        painter.drawLine(stroke);
        if (entry.marker)
            paintMarker(painter, stroke.center(), *entry.marker, entry.color, theme.background, 4 * theme.scale);
        painter.setPen(theme.ink);
        painter.drawText(QPointF(place.left() + sample, place.top() + metrics.ascent()),
                         metrics.elidedText(entry.text, Qt::ElideRight, place.width() - sample));
    }
}

std::optional<Index> PlotHeading::constraintAt(const QPointF &pixel) const
{
    for (std::size_t k = 0; k < std::min(legend.size(), m_entryPlaces.size()); ++k) {
        if (m_entryPlaces[k].contains(pixel))
            return legend[k].constraint;
    }
    return {};
}

} // namespace qpx
