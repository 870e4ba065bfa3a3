#include "ui/panels/result/result_table.h"

#include "core/analysis/steps/rounding.h"
#include "core/problem/number_text.h"
#include "core/problem/plain_names.h"
#include "ui/style/math_text.h"

#include <algorithm>
#include <numeric>

namespace qpx {
namespace {

QVariant resultNumber(const Vector &values, const std::vector<ExactNumber> *exact, Index i, int role, int digits)
{
    if (i >= values.size())
        return role == Qt::DisplayRole ? QVariant("—") : QVariant();
    if (role == Qt::DisplayRole)
        return exact ? exactNumberText((*exact)[i], digits) : numberText(values(i), digits);
    if (role == Qt::EditRole || role == Qt::ToolTipRole)
        return QString::fromStdString(exactText(values(i)));
    return {};
}

} // namespace

QString constraintStateText(ConstraintState state)
{
    switch (state) {
    case ConstraintState::Inactive:
        return ResultTable::tr("inactive");
    case ConstraintState::Active:
        return ResultTable::tr("active");
    case ConstraintState::WeaklyActive:
        return ResultTable::tr("weak");
    case ConstraintState::Loose:
        return ResultTable::tr("loose");
    case ConstraintState::Violated:
        return ResultTable::tr("violated");
    case ConstraintState::Off:
        return ResultTable::tr("off");
    }
    return {};
}

ResultTable::ResultTable(const Workspace &workspace, Subject subject, QObject *parent)
    : QAbstractTableModel(parent)
    , m_workspace(workspace)
    , m_subject(subject)
{
}

void ResultTable::refresh(std::optional<ExactPoint> exact)
{
    const Recording &recording = m_workspace.run()->recording;
    const auto rows = static_cast<int>(m_subject == Subject::Constraints ? std::ssize(recording.model->constraints)
                                                                         : recording.model->problem->variableCount());
    // A reset would lose the place to which the user has scrolled, so it is kept for a change of size.
    const bool resized = rows != rowCount();
    if (resized)
        beginResetModel();
    m_model = recording.model;
    m_result = recording.result;
    m_exact = std::move(exact);
    m_earlierStep.reset();
    if (m_subject == Subject::Variables && m_workspace.cursor() < m_workspace.lastPosition()) {
        m_earlierStep = m_workspace.cursor();
        m_result.x = m_workspace.iterate()->x;
    }
    m_items.resize(rows);
    std::iota(m_items.begin(), m_items.end(), 0);
    constexpr int mostInGivenOrder = 24;
    if (m_subject == Subject::Constraints && rows > mostInGivenOrder) {
        std::stable_partition(m_items.begin(), m_items.end(), [this](Index i) {
            if (!m_result.conflict.empty() || m_result.states.empty())
                return inConflict(i);
            using enum ConstraintState;
            const ConstraintState state = m_result.states[i];
            return state == Active || state == Loose || state == Violated;
        });
    }
    if (resized)
        endResetModel();
    else if (rows > 0)
        emit dataChanged(index(0, 0), index(rows - 1, columnCount() - 1));
    emit headerDataChanged(Qt::Horizontal, Reached, Reached);
}

QModelIndex ResultTable::indexOf(Index item) const
{
    return index(static_cast<int>(std::ranges::find(m_items, item) - m_items.begin()), 0);
}

QString ResultTable::asText() const
{
    QString text;
    for (int row = -1; row < rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < columnCount(); ++column) {
            cells << (row < 0 ? headerData(column, Qt::Horizontal, Qt::DisplayRole)
                              : data(index(row, column), Qt::EditRole))
                         .toString();
        }
        text += cells.join('\t') + '\n';
    }
    return text;
}

int ResultTable::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_items.size());
}

int ResultTable::columnCount(const QModelIndex &parent) const
{
    if (parent.isValid())
        return 0;
    return m_subject == Subject::Constraints ? State + 1 : Optimum + 1;
}

QVariant ResultTable::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return (m_subject == Subject::Constraints
                ? QStringList{tr("Constraint"), "uᵢ", tr("Slack"), tr("State")}
                : QStringList{tr("Variable"),
                              m_earlierStep ? tr("Step %1").arg(countText(*m_earlierStep)) : tr("This run"),
                              tr("Optimum")})
        .value(section);
}

QVariant ResultTable::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    return m_subject == Subject::Constraints ? constraintData(itemAt(index), index.column(), role)
                                             : variableData(itemAt(index), index.column(), role);
}

QVariant ResultTable::constraintData(Index i, int column, int role) const
{
    const Theme &theme = m_workspace.theme();
    const bool wantsText = role == Qt::DisplayRole || role == Qt::EditRole;
    if (role == Qt::BackgroundRole && m_workspace.isLit(i))
        return withAlpha(theme.constraint(i), 0.16);
    switch (column) {
    case Name:
        if (role == Qt::ForegroundRole)
            return theme.constraint(i);
        if (role == Qt::ToolTipRole)
            return plainToolTip(constraintText(*m_model, i) + '\n' + formulaText(*m_model, i));
        return wantsText ? constraintTag(*m_model, i) : QVariant();
    case Multiplier:
        return resultNumber(m_result.u, m_exact ? &m_exact->u : nullptr, i, role, 4);
    case Slack:
        if (!m_model->constraints[i].enabled)
            return role == Qt::DisplayRole ? QVariant("—") : QVariant();
        if (role == Qt::DisplayRole && m_model->dual
            && slackWithoutRounding(*m_model->dual, i, m_result.slack(i), m_result.u(i)) == 0)
            return "0";
        return resultNumber(m_result.slack, m_exact ? &m_exact->slack : nullptr, i, role, 3);
    default:
        if (role == Qt::ForegroundRole && i < std::ssize(m_result.states)) {
            if (inConflict(i) || m_result.states[i] == ConstraintState::Violated)
                return theme.bad;
            if (m_result.states[i] == ConstraintState::Loose)
                return theme.warning;
            return m_result.states[i] == ConstraintState::Active ? theme.ink : theme.muted;
        }
        if (role == Qt::ToolTipRole) {
            return tr("active: it has a multiplier, and at the optimum no slack\nweak: it has neither\n"
                      "inactive: it has slack and no multiplier\nconflict: these cannot hold together");
        }
        return wantsText ? stateText(i) : QVariant();
    }
}

QVariant ResultTable::variableData(Index j, int column, int role) const
{
    constexpr int digits = 7;
    const std::vector<ExactNumber> *exact = m_exact ? &m_exact->x : nullptr;
    const auto entry = [&](const Vector &x, const std::vector<ExactNumber> *fractions) {
        const bool shown = role == Qt::DisplayRole && x.size() > 0;
        return resultNumber(shown ? xWithoutResidue(*m_model->problem, x) : x, fractions, j, role, digits);
    };
    if (column == Reached)
        return entry(m_result.x, m_earlierStep ? nullptr : exact);
    if (column == Optimum)
        return entry(m_model->hasOptimum() ? m_model->exact.x : Vector(), exact);
    if (role == Qt::EditRole)
        return QString::fromStdString(csvField(m_model->problem->variableNames[j]));
    return role == Qt::DisplayRole ? variableText(*m_model->problem, j) : QVariant();
}

bool ResultTable::inConflict(Index i) const
{
    return std::ranges::binary_search(m_result.conflict, i);
}

QString ResultTable::stateText(Index i) const
{
    if (inConflict(i))
        return tr("conflict");
    if (i >= std::ssize(m_result.states))
        return "—";
    return constraintStateText(m_result.states[i]);
}

} // namespace qpx
