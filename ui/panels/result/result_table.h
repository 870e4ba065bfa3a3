#pragma once

#include "ui/workspace/fractions.h"

#include <QAbstractTableModel>

namespace qpx {

/// "active", "weak", "off"…
QString constraintStateText(ConstraintState state);

/// The current run's result by constraint (multiplier, slack, state) or by variable (value at the cursor, and x*).
/// A long list of constraints begins with those that matter. Qt::EditRole gives a number in full precision.
class ResultTable : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum class Subject { Constraints, Variables };

    ResultTable(const Workspace &workspace, Subject subject, QObject *parent);

    /// `exact` is given where the result is the optimum and should be shown in fractions.
    void refresh(std::optional<ExactPoint> exact);
    /// The constraint or variable in a row; −1 for an invalid index.
    Index itemAt(const QModelIndex &index) const { return index.isValid() ? m_items[index.row()] : -1; }
    QModelIndex indexOf(Index item) const;
    /// Tab-separated, with a heading, in full precision.
    QString asText() const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    enum ConstraintColumn { Name, Multiplier, Slack, State };
    enum VariableColumn { Reached = Name + 1, Optimum };

    QVariant constraintData(Index i, int column, int role) const;
    QVariant variableData(Index j, int column, int role) const;
    QString stateText(Index i) const;
    bool inConflict(Index i) const;

    const Workspace &m_workspace;
    Subject m_subject;
    std::shared_ptr<const Model> m_model;
    Result m_result;
    std::optional<ExactPoint> m_exact;
    std::optional<std::int64_t> m_earlierStep; ///< The cursor, where x is taken from there and not from the end.
    std::vector<Index> m_items;
};

} // namespace qpx
