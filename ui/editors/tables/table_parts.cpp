#include "ui/editors/tables/table_parts.h"

#include "ui/editors/constraint_chip.h"

#include <QComboBox>
#include <QPainter>
#include <QTimer>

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
    return {(constraintChipWidth(m_workspace.theme(), most) + 2) * (ranges ? 2 : 1) + 4, fontMetrics().height() + 6};
}

void ProblemTableHeader::paintSection(QPainter *painter, const QRect &box, int section) const
{
    const Theme &theme = m_workspace.theme();
    painter->fillRect(box, theme.panel);
    if (orientation() == Qt::Vertical && m_model.table() == Table::Constraints) {
        const std::vector<Index> constraints = m_model.numbers().at({Origin::Kind::Row, section});
        const double width = (box.width() - 4.0) / double(std::max<std::size_t>(constraints.size(), 1));
        QRectF chip(box.left() + 3, box.top() + 3, width - 2, box.height() - 6);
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

ProblemCellDelegate::ProblemCellDelegate(ProblemTableModel &model)
    : QStyledItemDelegate(&model)
    , m_model(model)
{
}

QWidget *ProblemCellDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem &option,
                                           const QModelIndex &index) const
{
    if (fieldOf(m_model.problem(), m_model.cellAt(index)) != Field::Relation)
        return QStyledItemDelegate::createEditor(parent, option, index);
    auto *box = new QComboBox(parent);
    box->setAccessibleName(tr("Relation"));
    box->addItem(tr("≤  at most"), "<=");
    box->addItem(tr("≥  at least"), ">=");
    box->addItem(tr("=  equal to"), "=");
    box->addItem(tr("∈  in a range"), "in");
    box->view()->setMinimumWidth(box->sizeHint().width());
    connect(box, &QComboBox::activated, this, &ProblemCellDelegate::finishChoice);
    QTimer::singleShot(0, box, &QComboBox::showPopup);
    return box;
}

void ProblemCellDelegate::finishChoice()
{
    auto *editor = qobject_cast<QWidget *>(sender());
    emit commitData(editor);
    emit closeEditor(editor);
}

void ProblemCellDelegate::setEditorData(QWidget *editor, const QModelIndex &index) const
{
    if (auto *box = qobject_cast<QComboBox *>(editor))
        box->setCurrentIndex(box->findData(index.data(Qt::EditRole)));
    else
        QStyledItemDelegate::setEditorData(editor, index);
}

void ProblemCellDelegate::setModelData(QWidget *editor, QAbstractItemModel *model, const QModelIndex &index) const
{
    if (const auto *box = qobject_cast<QComboBox *>(editor))
        model->setData(index, box->currentData(), Qt::EditRole);
    else
        QStyledItemDelegate::setModelData(editor, model, index);
}

} // namespace qpx
