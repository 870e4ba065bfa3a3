#include "ui/editors/tables/cell_delegate.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLineEdit>
#include <QTimer>

namespace qpx {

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
    // An earlier edit may come back from the worker while this one is being typed.
    if (const auto *line = qobject_cast<QLineEdit *>(editor); line && line->isModified())
        return;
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
