#pragma once

#include "core/analysis/geometry/label_layout.h"
#include "ui/plots/base/canvas.h"

namespace qpx {

/// A label that has found its place, in pixels.
struct PlacedLabel {
    QString text;
    QFont font;
    QColor color, backing;
    QPointF centre;
    double degrees = 0;
    std::optional<QRectF> noteBox = {}; ///< A note is framed, and wraps within this.
};

/// Apart from their placing, so that they can lie on top of a path that changes with the cursor.
void paintLabels(Canvas &canvas, const std::vector<PlacedLabel> &labels);

/// Places names along lines and beside points, clear of each other and, where it can be, of what is drawn.
/// A label that finds no room is left out. Points are in the plot's coordinates.
class RegionLabels
{
public:
    explicit RegionLabels(Canvas &canvas);

    /// Labels within this polygon are backed with its colour.
    void setGround(const Polyline &polygon, const QColor &color);
    void avoidLine(const LineSegment &line, double cost = 1);
    void avoidMarker(const Point &point, double radius = 7);

    /// A note in the top left corner, below any earlier one.
    void note(const QString &text, const QColor &color);
    void beside(const QString &text, const Point &point, const QColor &color, bool bold = false);
    /// Along a line, near `preferred` and on its right side if there is room. Tells whether there was any.
    bool along(const QString &text, const LineSegment &line, const Point &preferred, const QColor &color);
    /// Wholly within the ground, at or below a point.
    void onGround(const QString &text, const Point &point, const QColor &color);
    /// On the straightest free stretch of a curve.
    void onCurve(const QString &text, const std::vector<Polyline> &curve, const QColor &color);

    const std::vector<PlacedLabel> &placed() const { return m_placed; }

private:
    Point pixelOf(const Point &point) const;
    /// The length of a label's spine. Its round ends hold the rest of the text.
    double spineLength(const QString &text, const QFont &font) const;
    bool write(const QString &text, const std::vector<LabelLayout::Place> &places, const QFont &font,
               const QColor &color);

    Canvas &m_canvas;
    LabelLayout m_layout;
    std::vector<PlacedLabel> m_placed;
    QPolygonF m_ground;
    QColor m_groundColor;
    QFont m_font;
    double m_height;
    double m_noteTop;
};

} // namespace qpx
