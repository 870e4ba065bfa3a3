#include "ui/editors/tables/table_header.h"

#include "ui/editors/constraint_chip.h"

#include <QPainter>

namespace qpx {

ProblemTableHeader::ProblemTableHeader(Qt::Orientation orientation, const Workspace &workspace,
                                       const ProblemTableModel &model)
    : QHeaderView(orientation)
    , m_workspace(workspace)
    , m_model(model)
{
    setSectionsClickable(true);
    setMinimumSectionSize(8);
    setSectionResizeMode(orientation == Qt::Vertical ? Fixed : Interactive);
}

QSize ProblemTableHeader::sizeHint() const
{
    // The same in both tables, so that the columns of C and A stand over each other.
    const Problem &problem = m_model.problem();
    const Index most = std::max(problem.variableCount(), std::ssize(m_model.numbers().constraints()));
    const bool ranges = (problem.lower.array().isFinite() && problem.upper.array().isFinite()
                         && problem.lower.array() != problem.upper.array())
                            .any();
    return {(constraintChipWidth(m_workspace.theme(), most) + 2) * (ranges ? 2 : 1) + 4, fontMetrics().height() + 4};
}

void ProblemTableHeader::paintSection(QPainter *painter, const QRect &box, int section) const
{
    const Theme &theme = m_workspace.theme();
    painter->fillRect(box, theme.background);
    if (orientation() == Qt::Horizontal)
        painter->fillRect(box.adjusted(0, box.height() - 1, 0, 0), theme.grid);
    if (orientation() == Qt::Vertical && m_model.table() == Table::Constraints) {
        const std::vector<Index> constraints = m_model.numbers().at({Origin::Kind::Row, section});
        const double width = (box.width() - 4.0) / double(std::max<std::size_t>(constraints.size(), 1));
        QRectF chip(box.left() + 3, box.top() + 2, width - 2, box.height() - 4);
        for (const Index i : constraints) {
            paintConstraintChip(*painter, chip, m_workspace, i, !m_model.numbers().constraints()[i].enabled);
            chip.translate(width, 0);
        }
        return;
    }
    const bool vertical = orientation() == Qt::Vertical;
    const QRect inner = box.adjusted(3, 0, -4, 0);
    painter->setFont(vertical ? theme.font(0.85) : font());
    painter->setPen(theme.muted);
    const QString title = m_model.headerData(section, orientation(), Qt::DisplayRole).toString();
    if (vertical)
        painter->drawText(box, Qt::AlignCenter, title);
    else
        painter->drawText(inner, int((section == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter),
                          fontMetrics().elidedText(title, Qt::ElideMiddle, inner.width()));
}

} // namespace qpx
