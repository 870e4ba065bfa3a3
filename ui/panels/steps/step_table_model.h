#pragma once

#include "ui/workspace/fractions.h"

#include <QAbstractTableModel>

namespace qpx {

/// The few rows of the current run that are in sight. A table of all of them would keep a record for each of millions.
class StepTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Position, Sweep, Coordinate, Move, Slack, Multiplier, Phi, X, ColumnCount };
    enum class IdleSteps { Listed, Skipped };

    StepTableModel(const Workspace &workspace, QObject *parent);

    /// Reads up to `count` rows, from the position `first` on.
    void load(std::int64_t first, int count, IdleSteps idle = IdleSteps::Listed);
    std::int64_t positionOf(int row) const { return m_rows[row].step.counters.steps; }
    std::optional<Index> constraintOf(int row) const;
    /// Only a short x has a column.
    bool hasX() const { return !m_rows.empty() && m_rows.front().x.size() > 0; }
    /// The row's cells at full precision, between tabs.
    QString copyText(int row) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Row {
        Step step; ///< For the start, only φ is set.
        Vector x;
        std::array<QString, ColumnCount> cells;
    };

    Row makeRow(const Model &model, const Step &step, const Vector &u) const;
    void useFractions(Row &row) const;
    QVariant background(const Row &row) const;

    const Workspace &m_workspace;
    Fractions m_fractions;
    std::vector<Row> m_rows;
};

} // namespace qpx
