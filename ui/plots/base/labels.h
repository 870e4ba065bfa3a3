#pragma once

#include "core/analysis/geometry/label_layout.h"
#include "ui/plots/base/plot_style.h"
#include "ui/plots/base/viewport.h"

namespace qpx {

/// The plain text inside a plot's axes. Each label is placed clear of the earlier ones and, where it can be, of what is
/// drawn; one that finds no room is left out. All are painted last, so that no path covers them.
/// A Point is in the plot's coordinates, a QPointF in pixels.
class Labels
{
public:
    Labels(const Viewport &view, const Theme &theme);

    /// No later label comes within the radius.
    void avoid(const Point &point, double radius = 5);
    /// A later label crosses the line only where every other place costs more. A place farther off costs about 1.
    void avoidLine(const LineSegment &line, double cost = 1);
    void avoidPath(std::span<const Point> points, double cost = 2);
    /// Labels within this polygon are backed with its colour.
    void setGround(const Polyline &polygon, const QColor &color);

    void beside(const QString &text, const Point &point, const QColor &color, QFont::Weight weight = QFont::Normal);
    /// Beside one of some anchors, the earlier the better. Those out of view are passed over.
    void beside(const QString &text, std::span<const QPointF> anchors, const QColor &color,
                QFont::Weight weight = QFont::Normal);
    /// Along a line, near `preferred` and on its right side if there is room. Tells whether there was any.
    bool along(const QString &text, const LineSegment &line, const Point &preferred, const QColor &color);
    /// Wholly within the ground, at or near a point.
    void onGround(const QString &text, const Point &point, const QColor &color);
    /// On the most level free stretch of a curve.
    void onCurve(const QString &text, const std::vector<Polyline> &curve, const QColor &color);
    /// A framed note in the top left corner, below any earlier one.
    void note(const QString &text, const QColor &color);

    /// Paints those that have not been painted. The plot does so at the end; call it sooner to draw over them.
    void paint(QPainter &painter);

private:
    /// In pixels.
    struct Placed {
        QString text;
        QFont font;
        QColor color, backing;
        QPointF centre;
        double degrees = 0;
        std::optional<QRectF> noteBox = {};
    };

    /// The length of a label's spine. Its round ends hold the rest of the text.
    double spineLength(const QString &text, const QFont &font) const;
    bool place(const QString &text, const std::vector<LabelLayout::Place> &places, const QFont &font,
               const QColor &color);
    void paintNote(QPainter &painter, const Placed &note) const;
    static void paintName(QPainter &painter, const Placed &name);

    Viewport m_view;
    Theme m_theme;
    LabelLayout m_layout;
    std::vector<Placed> m_unpainted;
    QPolygonF m_ground;
    QColor m_groundColor;
    QFont m_font;
    double m_height;
    double m_noteTop;
};

} // namespace qpx
