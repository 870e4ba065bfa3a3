#pragma once

#include "ui/editors/tables/problem_table_model.h"

#include <QStyledItemDelegate>

namespace qpx {

/// Edits a relation by choice from a list, and every other cell as text.
class ProblemCellDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    explicit ProblemCellDelegate(ProblemTableModel &model);

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void setEditorData(QWidget *editor, const QModelIndex &index) const override;
    void setModelData(QWidget *editor, QAbstractItemModel *model, const QModelIndex &index) const override;

private:
    void finishChoice();

    const ProblemTableModel &m_model;
};

} // namespace qpx
