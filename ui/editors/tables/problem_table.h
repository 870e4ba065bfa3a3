#pragma once

#include "ui/editors/tables/problem_table_model.h"

#include <QTableView>

namespace qpx {

struct PastedCells;

/// One table of the problem, which is worked like a spreadsheet.
class ProblemTable : public QTableView
{
    Q_OBJECT

public:
    /// Its size hint has room for all its rows, up to so many.
    static constexpr Index mostRowsAsked = 7;

    ProblemTable(Workspace &workspace, Table table, QWidget *parent = nullptr);

    ProblemTableModel &cells() { return *m_model; }
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

    /// Adds a variable or a constraint after the last.
    void addRow();
    /// Removes the selected variables or constraints, or else the last.
    void removeRows();

signals:
    void refused(const QString &message);
    void noted(const QString &message);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    bool viewportEvent(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void selectionChanged(const QItemSelection &selected, const QItemSelection &deselected) override;
    void dataChanged(const QModelIndex &first, const QModelIndex &last, const QList<int> &roles) override;

private:
    void followProblem();
    void followHighlight();
    int lineHeight() const;
    void addContextActions();
    void switchConstraints();
    void copy();
    void paste();
    void clearCells();
    void showPasted(const PastedCells &pasted);
    std::vector<QRect> selectedRanges() const;
    std::set<Origin> selectedOrigins() const;
    void editSelected(const QString &description, std::function<void(Problem &, Cell)> change);

    Workspace &m_workspace;
    ProblemTableModel *m_model;
    Job m_job;
    std::vector<Index> m_selection;
    QPoint m_currentBeforeReset{-1, -1};
    bool m_afterRelation = false; ///< The last key set a relation, and moved on to b.
};

} // namespace qpx
