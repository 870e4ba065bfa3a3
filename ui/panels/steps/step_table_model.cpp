#include "ui/panels/steps/step_table_model.h"

#include "core/analysis/steps/move_kind.h"
#include "core/analysis/steps/rounding.h"
#include "core/problem/number_text.h"
#include "ui/style/math_text.h"

namespace qpx {
namespace {

constexpr Index mostShownVariables = 3;
constexpr int stepTableDigits = 7; // uᵢ and φ go on changing long after their first digits have settled.

} // namespace

StepTableModel::StepTableModel(const Workspace &workspace, QObject *parent)
    : QAbstractTableModel(parent)
    , m_workspace(workspace)
    , m_fractions(workspace)
{
}

void StepTableModel::load(std::int64_t first, int count, IdleSteps idle)
{
    std::vector<Row> rows;
    if (const Run *run = m_workspace.run(); run && run->recording.model->dual) {
        const Recording &recording = run->recording;
        if (first == 0) {
            const Iterate &start = *recording.history.front();
            Step none;
            none.phi = start.sample.phi;
            rows.push_back(makeRow(*recording.model, none, start.u));
        }
        const auto add = [&](const Step &step, const Vector &u) {
            rows.push_back(makeRow(*recording.model, step, u));
            return true;
        };
        const Trace &trace = recording.trace;
        if (idle == IdleSteps::Listed)
            trace.forEachStep(first, first + count - 1, add);
        for (std::int64_t position = std::max<std::int64_t>(first - 1, 0);
             idle == IdleSteps::Skipped && position < trace.size() && std::ssize(rows) < count;) {
            position = trace.nextMove(position);
            trace.forEachStep(position, position, add);
        }
    }
    const bool sameShape = rows.size() == m_rows.size();
    if (!sameShape)
        beginResetModel();
    m_rows = std::move(rows);
    if (!sameShape)
        endResetModel();
    else if (!m_rows.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

StepTableModel::Row StepTableModel::makeRow(const Model &model, const Step &step, const Vector &u) const
{
    Row row{step, {}, {}};
    row.cells[Position] = countText(step.counters.steps);
    row.cells[Sweep] = countText(step.counters.sweeps);
    row.cells[Move] = step.counters.steps == 0 ? tr("start") : QString::fromUtf8(moveName(*model.dual, step));
    row.cells[Phi] = numberText(step.phi, stepTableDigits);
    if (step.coordinate >= 0) {
        row.cells[Coordinate] = constraintTag(model, step.coordinate);
        row.cells[Slack] = numberText(slackWithoutRounding(*model.dual, step.coordinate, step.slack, step.before));
        row.cells[Multiplier] = numberText(step.after, stepTableDigits);
    }
    if (model.dual->variableCount() <= mostShownVariables) {
        row.x = model.dual->x(u);
        row.cells[X] = vectorText(xWithoutRounding(*model.dual, row.x, u));
    }
    useFractions(row);
    return row;
}

void StepTableModel::useFractions(Row &row) const
{
    const std::int64_t position = row.step.counters.steps;
    const std::optional<ExactPoint> point = m_fractions.point(position);
    if (!point)
        return;
    row.cells[Phi] = exactNumberText(point->phi, stepTableDigits);
    if (row.x.size() > 0)
        row.cells[X] = exactVectorText(point->x);
    if (const std::optional<ExactStep> step = row.step.coordinate >= 0 ? m_fractions.step(position) : std::nullopt) {
        row.cells[Slack] = exactNumberText(step->slack);
        row.cells[Multiplier] = exactNumberText(step->after, stepTableDigits);
    }
}

std::optional<Index> StepTableModel::constraintOf(int row) const
{
    if (row < 0 || row >= rowCount() || m_rows[row].step.coordinate < 0)
        return std::nullopt;
    return m_rows[row].step.coordinate;
}

QString StepTableModel::copyText(int row) const
{
    const Step &step = m_rows[row].step;
    const auto exact = [](double value) { return QString::fromStdString(exactText(value)); };
    QStringList cells{QString::number(step.counters.steps), QString::number(step.counters.sweeps),
                      m_rows[row].cells[Coordinate], m_rows[row].cells[Move]};
    for (const double value : {step.slack, step.before, step.after})
        cells << (step.coordinate < 0 ? QString() : exact(value));
    cells << exact(step.phi);
    for (const double value : m_rows[row].x)
        cells << exact(value);
    return cells.join('\t');
}

int StepTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int StepTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant StepTableModel::background(const Row &row) const
{
    const Theme &theme = m_workspace.theme();
    if (row.step.counters.steps == m_workspace.cursor())
        return withAlpha(theme.accent, 0.22);
    if (row.step.coordinate >= 0 && m_workspace.isLit(row.step.coordinate))
        return withAlpha(theme.constraint(row.step.coordinate), 0.12);
    return {};
}

QVariant StepTableModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = m_rows[index.row()];
    const Theme &theme = m_workspace.theme();
    switch (role) {
    case Qt::DisplayRole:
        return row.cells[index.column()];
    case Qt::ToolTipRole:
        return row.cells[index.column()].isEmpty() ? QString() : plainToolTip(row.cells[index.column()]);
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    case Qt::BackgroundRole:
        return background(row);
    case Qt::ForegroundRole:
        if (index.column() == Coordinate && row.step.coordinate >= 0)
            return theme.constraint(row.step.coordinate);
        return row.step.counters.steps > m_workspace.cursor() ? theme.muted : theme.ink;
    default:
        return {};
    }
}

QVariant StepTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    const bool isWords = section == Coordinate || section == Move;
    if (role == Qt::TextAlignmentRole && section <= Sweep)
        return static_cast<int>(Qt::AlignCenter);
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (isWords ? Qt::AlignLeft : Qt::AlignRight));
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Step"),      tr("Sweep"),  tr("Constraint"), tr("Move"),
                       tr("Old slack"), tr("New uᵢ"), "φ(u)",           "x(u)"}
        .value(section);
}

} // namespace qpx
