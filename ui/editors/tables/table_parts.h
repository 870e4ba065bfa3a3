#pragma once

#include "ui/editors/tables/problem_table_model.h"

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace qpx {

/// Flat headings. Beside the constraints they are each one's number and colour.
class ProblemTableHeader : public QHeaderView
{
public:
    ProblemTableHeader(Qt::Orientation orientation, const Workspace &workspace, const ProblemTableModel &model);
    QSize sizeHint() const override;

protected:
    void paintSection(QPainter *painter, const QRect &box, int section) const override;

private:
    const Workspace &m_workspace;
    const ProblemTableModel &m_model;
};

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
