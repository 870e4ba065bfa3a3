#pragma once

#include "core/analysis/exact/exact_number.h"
#include "ui/style/theme.h"

#include <QPainter>

#include <functional>

namespace qpx {

/// A piece of set mathematics. It is painted, never parsed, so the user's names cannot act as markup.
struct Piece {
    double width = 0, ascent = 0, descent = 0;
    QString plain; ///< For the clipboard and for screen readers.
    std::function<void(QPainter &painter, const QPointF &baselineStart)> paint = [](QPainter &, const QPointF &) {};

    double height() const { return ascent + descent; }
};

using Pieces = std::vector<Piece>;

/// Side by side on one baseline.
Piece joined(Pieces pieces, double gap = 0);
/// Made smaller if it is wider than this.
Piece fitted(Piece piece, double width);

/// Sets words, fractions and matrices in one font and colour.
class Typesetter
{
public:
    explicit Typesetter(const Theme &theme, double relativeSize = 1);

    Typesetter coloured(const QColor &color) const;
    Typesetter bold() const;
    const QFont &font() const { return m_font; }
    double em() const { return m_font.pixelSize(); }

    Piece text(const QString &words) const;
    /// A fraction is stacked.
    Piece number(const ExactNumber &value) const;
    /// "+ 3/2 u₁", and as the first of a sum "3/2 u₁". A factor of 1 is left out.
    Piece term(const ExactNumber &factor, const Piece &symbol, bool first) const;
    /// Centred cells between brackets.
    Piece matrix(const std::vector<Pieces> &rows) const;

private:
    /// The height of a minus sign above the baseline.
    double axis() const { return 0.32 * em(); }

    QFont m_font;
    QColor m_color;
};

} // namespace qpx
