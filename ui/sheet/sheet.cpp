#include "ui/sheet/sheet.h"

#include <QTextLayout>

#include <algorithm>
#include <utility>

namespace qpx {
namespace {

QStringList brokenIntoLines(const QString &words, const QFont &font, double width)
{
    QStringList lines;
    for (const QString &part : words.split(u'\n')) {
        QTextLayout layout(part, font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << part.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

} // namespace

Sheet::Sheet(const Theme &theme, double width)
    : m_theme(theme)
    , m_type(theme)
    , m_width(width)
{
}

double Sheet::height() const
{
    double sum = 0;
    for (const Line &line : m_lines)
        sum += line.spaceAbove + line.piece.height();
    return sum;
}

QString Sheet::plainText() const
{
    QString text;
    for (const Line &line : m_lines)
        text += line.piece.plain + u'\n';
    return text;
}

void Sheet::add(Piece piece, double emsAbove, bool keepsWithNext)
{
    m_lines.push_back({fitted(std::move(piece), m_width), m_lines.empty() ? 0 : emsAbove * m_type.em(), keepsWithNext});
}

void Sheet::heading(const QString &words, double relativeSize)
{
    const Typesetter type = Typesetter(m_theme, relativeSize).bold();
    double above = 1.4 * relativeSize - 0.6;
    for (const QString &line : brokenIntoLines(words, type.font(), m_width))
        add(type.text(line), std::exchange(above, 0), true);
}

void Sheet::paragraph(const QString &words)
{
    paragraph(words, m_type);
}

void Sheet::paragraph(const QString &words, const Typesetter &type, double indent)
{
    Piece margin;
    margin.width = indent * m_type.em();
    double above = 0.45;
    for (const QString &line : brokenIntoLines(words, type.font(), m_width - margin.width))
        add(joined({margin, type.text(line)}), std::exchange(above, 0.12));
}

void Sheet::remark(const QString &words)
{
    paragraph(words, m_type.coloured(m_theme.muted));
}

void Sheet::flow(const Pieces &pieces, double gap, double hang)
{
    const double space = gap * m_type.em();
    Pieces line;
    double used = 0;
    for (const Piece &piece : pieces) {
        if (!line.empty() && used + piece.width > m_width) {
            add(joined(std::exchange(line, {}), space), 0.45);
            used = hang * m_type.em();
            if (hang > 0)
                line.emplace_back().width = used - space;
        }
        line.push_back(piece);
        used += piece.width + space;
    }
    if (!line.empty())
        add(joined(std::move(line), space), 0.45);
}

void Sheet::table(const QStringList &headings, const std::vector<Pieces> &rows)
{
    std::vector<Pieces> cells(1);
    for (const QString &heading : headings)
        cells.front().push_back(m_type.bold().text(heading));
    cells.insert(cells.end(), rows.begin(), rows.end());
    for (qsizetype j = 0; j < headings.size(); ++j) {
        double widest = 0;
        for (Pieces &row : cells) {
            row[j] = fitted(std::move(row[j]), m_width / 2);
            widest = std::max(widest, row[j].width);
        }
        for (Pieces &row : cells)
            row[j].width = widest;
    }
    for (const Pieces &row : cells) {
        const bool isHeading = &row == cells.data();
        Piece line = joined(row, 2 * m_type.em());
        line.descent += 0.25 * m_type.em();
        line.paint = [paint = line.paint, rule = QRectF(0, line.descent, line.width, 0.7),
                      color = isHeading ? m_theme.ink : m_theme.grid](QPainter &painter, const QPointF &at) {
            paint(painter, at);
            painter.fillRect(rule.translated(at), color);
        };
        add(std::move(line), isHeading ? 0.9 : 0.3, isHeading);
    }
}

void Sheet::keepTogetherFrom(std::size_t first)
{
    for (std::size_t k = first; k + 1 < m_lines.size(); ++k)
        m_lines[k].keepsWithNext = true;
}

void Sheet::paint(QPainter &painter, const QRectF &visible) const
{
    double top = 0;
    for (const Line &line : m_lines) {
        top += line.spaceAbove;
        if (top < visible.bottom() && top + line.piece.height() > visible.top())
            line.piece.paint(painter, {0, top + line.piece.ascent});
        top += line.piece.height();
    }
}

} // namespace qpx
