#pragma once

#include "ui/editors/constraint_numbers.h"
#include "ui/editors/tables/problem_cells.h"
#include "ui/workspace/workspace.h"

#include <QAbstractTableModel>

namespace qpx {

/// One table of the problem. It holds no cells: each is read from the problem when it is shown.
class ProblemTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    ProblemTableModel(Workspace &workspace, Table table, QObject *parent = nullptr);

    /// Takes the workspace's problem of this moment.
    void refresh();
    const Problem &problem() const { return *m_problem; }
    const ConstraintNumbers &numbers() const { return m_numbers; }
    Table table() const { return m_table; }
    Cell cellAt(const QModelIndex &index) const { return {m_table, index.row(), index.column()}; }
    std::vector<Index> constraintsAt(Cell cell) const;

    /// Applies `change` to a copy of the problem as one undo step, or says why it cannot be.
    bool edit(const QString &description, const std::function<void(Problem &)> &change);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void refused(const QString &message);

private:
    QString shortNumber(double value) const;
    QString shownText(Cell cell) const;
    bool isOff(Cell cell) const;
    QVariant foreground(Cell cell) const;
    QVariant background(Cell cell) const;
    QString columnTitle(int column) const;
    QString columnMeaning(int column) const;

    Workspace &m_workspace;
    Table m_table;
    std::shared_ptr<const Problem> m_problem;
    ConstraintNumbers m_numbers;
};

} // namespace qpx
