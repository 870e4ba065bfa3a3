#pragma once

#include "ui/plots/base/plot_style.h"

#include <optional>
#include <vector>

namespace qpx {

struct LegendEntry {
    QString text;
    QColor color;
    Qt::PenStyle line = Qt::SolidLine; ///< NoPen for a marker alone.
    std::optional<Marker> marker = {};
    std::optional<Index> constraint = {}; ///< Which the entry lights and selects.
};

/// The caption and the legend of a plot. They stand above the axes, where they hide nothing.
class PlotHeading
{
public:
    QString caption;
    std::vector<LegendEntry> legend;

    /// Flows them into the top of `room`, and returns the height taken. Entries that do not fit are left out.
    double arrange(const QRectF &room, const Theme &theme);
    void paint(QPainter &painter, const Theme &theme) const;
    std::optional<Index> constraintAt(const QPointF &pixel) const;

private:
    QRectF m_captionPlace;
    std::vector<QRectF> m_entryPlaces;
};

} // namespace qpx
