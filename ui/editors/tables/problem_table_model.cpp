#include "ui/editors/tables/problem_table_model.h"

#include "core/formats/algebra/algebra.h"
#include "ui/style/math_text.h"

#include <QBrush>

#include <cmath>

namespace qpx {

ProblemTableModel::ProblemTableModel(Workspace &workspace, Table table, QObject *parent)
    : QAbstractTableModel(parent)
    , m_workspace(workspace)
    , m_table(table)
    , m_problem(workspace.problem())
    , m_numbers(*m_problem)
{
    connect(&m_job, &Job::failed, this, &ProblemTableModel::dropEdits);
    connect(&workspace, &Workspace::loaded, this, [this] {
        m_job.cancel();
        m_waiting.clear();
    });
}

void ProblemTableModel::refresh()
{
    const std::shared_ptr<const Problem> &next = m_workspace.problem();
    if (next == m_problem)
        return;
    const bool reshaped = tableRows(*next, m_table) != rowCount() || tableColumns(*next, m_table) != columnCount();
    if (reshaped)
        beginResetModel();
    m_problem = next;
    m_numbers = ConstraintNumbers(*m_problem);
    if (reshaped) {
        endResetModel();
        return;
    }
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    if (rowCount() > 0) {
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

std::vector<Index> ProblemTableModel::constraintsAt(Cell cell) const
{
    const std::optional<Origin> origin = originOf(*m_problem, cell);
    return origin ? m_numbers.at(*origin) : std::vector<Index>();
}

void ProblemTableModel::edit(const QString &description, Change change, std::function<void()> then, bool slow)
{
    constexpr Index mostEntriesCopiedAtOnce = 500'000; // A millisecond or two.
    refresh();
    Edit edit{description, std::move(change), std::move(then), m_problem->variableCount(), m_problem->rowCount()};
    if (slow || !m_waiting.empty() || m_problem->C.size() + m_problem->A.size() > mostEntriesCopiedAtOnce) {
        m_waiting.push_back(std::move(edit));
        startNextEdit();
        return;
    }
    try {
        Problem problem = *m_problem;
        edit.change(problem);
        commit(edit, std::move(problem));
    } catch (const InputError &error) {
        emit refused(QString::fromUtf8(error.what()));
    }
}

void ProblemTableModel::startNextEdit()
{
    if (m_waiting.empty() || m_job.busy())
        return;
    const std::shared_ptr<const Problem> before = m_workspace.problem();
    if (before->variableCount() != m_waiting.front().variables || before->rowCount() != m_waiting.front().rows)
        return dropEdits(tr("The table changed its shape before the last edit was made. Make it again."));
    m_job.start(
        [before, change = m_waiting.front().change](const std::stop_token &) {
            Problem problem = *before;
            change(problem);
            validate(problem);
            return problem;
        },
        [this, before](Problem problem) {
            if (m_workspace.problem() == before) { // Else it is made again, on the problem as that is now.
                const Edit edit = std::move(m_waiting.front());
                m_waiting.pop_front();
                commit(edit, std::move(problem));
            }
            startNextEdit();
        });
}

void ProblemTableModel::commit(const Edit &edit, Problem problem)
{
    m_workspace.editProblem(std::move(problem), edit.description);
    refresh();
    if (edit.then)
        edit.then();
}

void ProblemTableModel::dropEdits(const QString &reason)
{
    const bool several = std::exchange(m_waiting, {}).size() > 1;
    emit refused(several ? tr("%1 The edits after it were not made either.").arg(reason) : reason);
}

int ProblemTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(tableRows(*m_problem, m_table));
}

int ProblemTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(tableColumns(*m_problem, m_table));
}

QString ProblemTableModel::shortNumber(double value) const
{
    constexpr qsizetype longestExact = 7;
    QString exact = printNumber(value);
    const bool plain =
        std::isfinite(value) && !exact.contains('e') && (m_workspace.fractions() || !exact.contains('/'));
    return plain && exact.size() <= longestExact ? exact.replace('-', u'−') : numberText(value);
}

QString ProblemTableModel::shownText(Cell cell) const
{
    if (const std::optional<double> number = cellNumber(*m_problem, cell))
        return shortNumber(*number);
    const Field field = fieldOf(*m_problem, cell);
    if (field == Field::B)
        return QString("[%1, %2]")
            .arg(shortNumber(m_problem->lower(cell.row)), shortNumber(m_problem->upper(cell.row)));
    if (field == Field::Name && m_table == Table::Variables)
        return variableText(*m_problem, cell.row);
    QString text = cellText(*m_problem, cell);
    return field == Field::Name ? text : text.replace("<=", "≤").replace(">=", "≥").replace("in", "∈");
}

bool ProblemTableModel::isOff(Cell cell) const
{
    const std::optional<Origin> origin = originOf(*m_problem, cell);
    return origin && m_problem->switchedOff.contains(*origin);
}

QVariant ProblemTableModel::foreground(Cell cell) const
{
    const Theme &theme = m_workspace.theme();
    const std::optional<double> number = cellNumber(*m_problem, cell);
    const Field field = fieldOf(*m_problem, cell);
    const bool nothing = number && (std::isinf(*number) || (*number == 0 && (field == Field::A || field == Field::C)));
    if (nothing || isOff(cell))
        return QBrush(theme.muted);
    if (field == Field::Lower || field == Field::Upper)
        return QBrush(theme.constraint(constraintsAt(cell).front()));
    return {};
}

QVariant ProblemTableModel::background(Cell cell) const
{
    const Theme &theme = m_workspace.theme();
    for (const Index constraint : constraintsAt(cell)) {
        if (m_workspace.isLit(constraint))
            return QBrush(withAlpha(theme.constraint(constraint), 0.16));
    }
    const Field field = fieldOf(*m_problem, cell);
    const bool inMatrix = field == Field::A || field == Field::C;
    return inMatrix ? QVariant() : QBrush(withAlpha(theme.panel, 0.7));
}

QVariant ProblemTableModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Cell cell = cellAt(index);
    switch (role) {
    case Qt::DisplayRole:
        return shownText(cell);
    case Qt::EditRole:
        return cellText(*m_problem, cell);
    case Qt::ToolTipRole:
        return plainToolTip(cellName(*m_problem, cell) + ": " + cellText(*m_problem, cell));
    case Qt::AccessibleDescriptionRole:
        return cellName(*m_problem, cell);
    case Qt::TextAlignmentRole: {
        const Field field = fieldOf(*m_problem, cell);
        const auto across = field == Field::Name       ? Qt::AlignLeft
                            : field == Field::Relation ? Qt::AlignHCenter
                                                       : Qt::AlignRight;
        return int(across | Qt::AlignVCenter);
    }
    case Qt::ForegroundRole:
        return foreground(cell);
    case Qt::BackgroundRole:
        return background(cell);
    case Qt::FontRole:
        if (isOff(cell)) {
            QFont font = m_workspace.theme().font();
            font.setStrikeOut(true);
            return font;
        }
        return {};
    default:
        return {};
    }
}

QString ProblemTableModel::columnTitle(int column) const
{
    switch (fieldOf(*m_problem, {m_table, 0, column})) {
    case Field::Name:
        return tr("name");
    case Field::C:
    case Field::A:
        return variableText(*m_problem, column - firstMatrixColumn);
    case Field::P:
        return "p";
    case Field::Lower:
        return tr("lower");
    case Field::Upper:
        return tr("upper");
    case Field::B:
        return "b";
    case Field::Relation:
        break;
    }
    return "";
}

QString ProblemTableModel::columnMeaning(int column) const
{
    switch (fieldOf(*m_problem, {m_table, 0, column})) {
    case Field::Name:
        return tr("Name");
    case Field::C:
        return tr("The column of C for %1. C stays symmetric, and there is no factor ½.").arg(columnTitle(column));
    case Field::A:
        return tr("The column of A for %1").arg(columnTitle(column));
    case Field::P:
        return tr("The linear part of the objective");
    case Field::Lower:
    case Field::Upper:
        return tr("A bound on the variable. Empty the cell for none.");
    case Field::B:
        return tr("The right side. Type 1..4 for a range.");
    case Field::Relation:
        break;
    }
    return tr("The relation. Type <, > or = to change it.");
}

QVariant ProblemTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount())
        return QAbstractTableModel::headerData(section, orientation, role);
    if (role == Qt::DisplayRole)
        return columnTitle(section);
    if (role == Qt::ToolTipRole)
        return plainToolTip(columnMeaning(section));
    return role == Qt::AccessibleTextRole ? columnMeaning(section) : QVariant();
}

Qt::ItemFlags ProblemTableModel::flags(const QModelIndex &index) const
{
    return index.isValid() ? QAbstractTableModel::flags(index) | Qt::ItemIsEditable : Qt::NoItemFlags;
}

bool ProblemTableModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    refresh();
    if (role != Qt::EditRole || !hasIndex(index.row(), index.column()))
        return false;
    const Cell cell = cellAt(index);
    const QString text = value.toString();
    if (text != cellText(*m_problem, cell) || !m_waiting.empty())
        edit(tr("Edit %1").arg(cellName(*m_problem, cell)),
             [cell, text](Problem &problem) { setCell(problem, cell, text); });
    return true;
}

} // namespace qpx
