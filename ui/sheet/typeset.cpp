#include "ui/sheet/typeset.h"

#include "ui/plots/base/canvas.h"
#include "ui/workspace/fractions.h"

#include <algorithm>
#include <numeric>

namespace qpx {

Piece joined(Pieces pieces, double gap)
{
    Piece whole;
    for (const Piece &piece : pieces) {
        const bool first = &piece == pieces.data();
        whole.width += piece.width + (first ? 0 : gap);
        whole.ascent = std::max(whole.ascent, piece.ascent);
        whole.descent = std::max(whole.descent, piece.descent);
        whole.plain += (first || gap == 0 ? "" : " ") + piece.plain;
    }
    whole.paint = [pieces = std::move(pieces), gap](QPainter &painter, QPointF at) {
        for (const Piece &piece : pieces) {
            piece.paint(painter, at);
            at.rx() += piece.width + gap;
        }
    };
    return whole;
}

Piece fitted(Piece piece, double width)
{
    if (piece.width <= width)
        return piece;
    const double factor = width / piece.width;
    return {width, factor * piece.ascent, factor * piece.descent, piece.plain,
            [paint = std::move(piece.paint), factor](QPainter &painter, const QPointF &at) {
                painter.save();
                painter.translate(at);
                painter.scale(factor, factor);
                paint(painter, {});
                painter.restore();
            }};
}

Typesetter::Typesetter(const Theme &theme, double relativeSize)
    : m_font(plotFont(theme, relativeSize))
    , m_color(theme.ink)
{
}

Typesetter Typesetter::coloured(const QColor &color) const
{
    Typesetter other = *this;
    other.m_color = color;
    return other;
}

Typesetter Typesetter::bold() const
{
    Typesetter other = *this;
    other.m_font.setWeight(QFont::DemiBold);
    return other;
}

Piece Typesetter::text(const QString &words) const
{
    return {QFontMetricsF(m_font).horizontalAdvance(words), 0.95 * em(), 0.3 * em(), words,
            [words, font = m_font, color = m_color](QPainter &painter, const QPointF &at) {
                painter.setFont(font);
                painter.setPen(color);
                painter.drawText(at, words);
            }};
}

Piece Typesetter::number(const ExactNumber &value) const
{
    if (value.denominator <= 1)
        return text(exactNumberText(value));
    Typesetter small = *this;
    small.m_font.setPixelSize(qRound(0.88 * em()));
    const Piece over = small.text(QString::number(std::abs(value.numerator)));
    const Piece under = small.text(QString::number(value.denominator));
    const double width = std::max(over.width, under.width) + 0.3 * em();
    const double rise = axis() + 0.2 * em();
    const double drop = 0.84 * em() - axis();
    Piece stack{width, rise + 0.75 * em(), drop + 0.1 * em(), exactNumberText(value.magnitude()),
                [=, color = m_color, bar = axis(), rule = em() / 14](QPainter &painter, const QPointF &at) {
                    over.paint(painter, at + QPointF((width - over.width) / 2, -rise));
                    under.paint(painter, at + QPointF((width - under.width) / 2, drop));
                    painter.fillRect(QRectF(at.x() + rule, at.y() - bar - rule / 2, width - 2 * rule, rule), color);
                }};
    return value.value < 0 ? joined({text("−"), std::move(stack)}) : stack;
}

Piece Typesetter::term(const ExactNumber &factor, const Piece &symbol, bool first) const
{
    const QString sign = factor.value < 0 ? (first ? "−" : "− ") : (first ? "" : "+ ");
    if (symbol.plain.isEmpty())
        return joined({text(sign), number(factor.magnitude())});
    if (exactNumberText(factor.magnitude()) == "1")
        return joined({text(sign), symbol});
    return joined({text(sign), joined({number(factor.magnitude()), symbol}, 0.15 * em())});
}

Piece Typesetter::matrix(const std::vector<Pieces> &rows) const
{
    const double gap = 0.7 * em(), leading = 0.2 * em(), inset = 0.45 * em();
    std::vector<double> widths(rows.empty() ? 0 : rows.front().size());
    Pieces lines;
    QStringList plainRows;
    double height = leading;
    for (const Pieces &row : rows) {
        for (std::size_t j = 0; j < row.size(); ++j)
            widths[j] = std::max(widths[j], row[j].width);
        lines.push_back(joined(row, gap));
        plainRows << lines.back().plain;
        height += lines.back().height() + leading;
    }
    const double width = std::accumulate(widths.begin(), widths.end(), 2 * inset - gap,
                                         [gap](double sum, double column) { return sum + column + gap; });
    const double ascent = height / 2 + axis();
    return {width, ascent, height - ascent, u'[' + plainRows.join("; ") + u']',
            [=, pen = QPen(m_color, em() / 13), lip = 0.3 * em()](QPainter &painter, const QPointF &at) {
                const QRectF box(at.x() + 0.5, at.y() - ascent, width - 1, height);
                double y = box.top() + leading;
                for (std::size_t i = 0; i < rows.size(); ++i) {
                    double x = at.x() + inset;
                    for (std::size_t j = 0; j < widths.size(); ++j) {
                        rows[i][j].paint(painter, {x + (widths[j] - rows[i][j].width) / 2, y + lines[i].ascent});
                        x += widths[j] + gap;
                    }
                    y += lines[i].height() + leading;
                }
                const QPointF in(lip, 0);
                painter.setPen(pen);
                painter.drawPolyline(
                    QPolygonF{box.topLeft() + in, box.topLeft(), box.bottomLeft(), box.bottomLeft() + in});
                painter.drawPolyline(
                    QPolygonF{box.topRight() - in, box.topRight(), box.bottomRight(), box.bottomRight() - in});
            }};
}

} // namespace qpx
