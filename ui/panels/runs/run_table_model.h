#pragma once

#include "ui/workspace/workspace.h"

#include <QAbstractTableModel>

namespace qpx {

/// One row for each run: what it cost and how near it came.
class RunTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Name, Verdict, Sweeps, Evaluations, Time, Error, ColumnCount };

    RunTableModel(const Workspace &workspace, QObject *parent);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void refresh();
    QString cellText(const Run &run, int column) const;
    QPixmap lineSample(int row) const;

    const Workspace &m_workspace;
    int m_rows = 0;
};

} // namespace qpx
