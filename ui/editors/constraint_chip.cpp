#include "ui/editors/constraint_chip.h"

#include <QPainter>

namespace qpx {

void paintConstraintChip(QPainter &painter, const QRectF &box, const Workspace &workspace, Index constraint, bool off)
{
    const Theme &theme = workspace.theme();
    const QColor color = off ? theme.muted : theme.constraint(constraint);
    const bool lit = workspace.isLit(constraint);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(off ? QPen(color, 1, Qt::DotLine) : QPen(Qt::NoPen));
    painter.setBrush(lit ? color : withAlpha(color, off ? 0 : 0.16));
    painter.drawRoundedRect(box, 4, 4);
    painter.setFont(constraintChipFont(theme));
    painter.setPen(lit ? theme.background : color);
    painter.drawText(box, Qt::AlignCenter, QString::number(constraint + 1));
}

QFont constraintChipFont(const Theme &theme)
{
    QFont font = theme.font(0.85);
    font.setWeight(QFont::Bold);
    return font;
}

int constraintChipWidth(const Theme &theme, Index count)
{
    const QFontMetrics metrics(constraintChipFont(theme));
    return metrics.horizontalAdvance('0') * int(QString::number(count).size() + 1);
}

} // namespace qpx
