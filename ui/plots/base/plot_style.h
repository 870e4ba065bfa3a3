#pragma once

#include "ui/style/theme.h"

#include <QPainter>

namespace qpx {

// How near the pointer must come, in pixels at the usual scale.
inline constexpr double pointReach = 8;
inline constexpr double lineReach = 5;

/// The type of plots, sized in pixels so that it is the same on every device.
QFont plotFont(const Theme &theme, double relativeSize = 1);
/// An opaque colour between the background (0) and `color` (1). Unlike a translucent one, it does not darken where
/// a line crosses itself.
QColor faded(const Theme &theme, const QColor &color, double strength);

enum class Marker { Dot, Ring, Square, Diamond, Star, Cross, Up, Down };

/// A marker anywhere, as in a legend. The radius is in pixels.
void paintMarker(QPainter &painter, const QPointF &centre, Marker shape, const QColor &color, const QColor &background,
                 double radius);

} // namespace qpx
