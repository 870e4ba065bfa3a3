#pragma once

#include "ui/editors/constraint_numbers.h"
#include "ui/editors/tables/problem_cells.h"
#include "ui/workspace/workspace.h"

#include <QAbstractTableModel>

#include <deque>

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

    using Change = std::function<void(Problem &)>;
    /// Applies `change` to a copy of the problem as one undo step and calls `then`, or says why it cannot be. A large
    /// problem, or a `slow` change, goes to a worker thread, and later edits wait their turn.
    void edit(const QString &description, Change change, std::function<void()> then = {}, bool slow = false);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void refused(const QString &message);

private:
    struct Edit {
        QString description;
        Change change;
        std::function<void()> then;
        Index variables, rows; ///< The shape in which its cells were chosen.
    };

    void startNextEdit();
    void commit(const Edit &edit, Problem problem);
    void dropEdits(const QString &reason);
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
    std::deque<Edit> m_waiting; ///< The first is at work.
    Job m_job;
};

} // namespace qpx
