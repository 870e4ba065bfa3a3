#pragma once

#include "ui/sheet/typeset.h"

namespace qpx {

/// Lines of prose and mathematics at a given width, for a panel or for the pages of a document.
class Sheet
{
public:
    struct Line {
        Piece piece;
        double spaceAbove = 0;
        bool keepsWithNext = false; ///< No page ends with it.
    };

    Sheet(const Theme &theme, double width);

    const Theme &theme() const { return m_theme; }
    const Typesetter &type() const { return m_type; }
    double width() const { return m_width; }
    double height() const;
    const std::vector<Line> &lines() const { return m_lines; }
    QString plainText() const;

    void heading(const QString &words, double relativeSize = 1.1);
    void paragraph(const QString &words);
    /// Indented by so many ems.
    void paragraph(const QString &words, const Typesetter &type, double indent = 0);
    /// A paragraph in the muted colour.
    void remark(const QString &words);
    /// Pieces side by side, `gap` ems apart, on as many lines as they need. Later lines are indented by `hang` ems.
    void flow(const Pieces &pieces, double gap, double hang = 0);
    /// Left-aligned columns under a ruled heading.
    void table(const QStringList &headings, const std::vector<Pieces> &rows);

    /// No page may end between the line with this index and the last.
    void keepTogetherFrom(std::size_t first);

    /// Paints the lines that reach into `visible`, with the sheet's top left corner at the origin.
    void paint(QPainter &painter, const QRectF &visible) const;

private:
    void add(Piece piece, double emsAbove, bool keepsWithNext = false);

    Theme m_theme;
    Typesetter m_type;
    double m_width;
    std::vector<Line> m_lines;
};

} // namespace qpx
