#pragma once

#include "core/problem/linear_algebra.h"

#include <QColor>
#include <QFont>

class QWidget;

namespace qpx {

/// The colours and sizes of everything that is drawn.
struct Theme {
    bool dark = false;
    double scale = 1; ///< Of type and lines. Larger in a lecture room.

    QColor background, panel; ///< Behind a plot or a table; behind the controls.
    QColor ink, muted, grid;  ///< Text and axes; secondary text; the faintest lines.
    QColor region, contour;   ///< The feasible region's fill; level curves.
    QColor accent;            ///< Controls, and the cursor.
    QColor good, warning, bad;

    static Theme light();
    static Theme night();
    /// Dark ink on pure white.
    static Theme print();
    /// The one that the user chose last; else light or dark as the desktop is.
    static Theme preferred();
    static void prefer(const Theme &theme);

    /// The same in every view. The colours stay distinct for colour-blind readers, and repeat after eight.
    QColor constraint(Index index) const;
    /// The current run is drawn in `ink`; this is for the others, which also differ by dash.
    QColor run(int index) const;
    /// The application's font, scaled.
    QFont font(double relativeSize = 1) const;

    friend bool operator==(const Theme &, const Theme &) = default;
};

/// Sets the style, palette and font of all widgets.
void applyToApplication(const Theme &theme);

/// Sets the colour of a widget's own text.
void setInk(QWidget &widget, const QColor &color);
QColor withAlpha(QColor color, double alpha);

} // namespace qpx
