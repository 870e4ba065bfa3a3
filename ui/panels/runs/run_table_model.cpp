#include "ui/panels/runs/run_table_model.h"

#include "ui/panels/runs/run_text.h"
#include "ui/plots/runs/run_paths.h"
#include "ui/style/math_text.h"

#include <QGuiApplication>
#include <QPainter>

namespace qpx {
namespace {

QString durationText(double seconds)
{
    constexpr int digits = 2;
    if (seconds < 1e-3)
        return numberText(seconds * 1e6, digits) + " µs";
    return seconds < 1 ? numberText(seconds * 1e3, digits) + " ms" : numberText(seconds, digits) + " s";
}

} // namespace

RunTableModel::RunTableModel(const Workspace &workspace, QObject *parent)
    : QAbstractTableModel(parent)
    , m_workspace(workspace)
{
    refresh();
    connect(&workspace, &Workspace::runsChanged, this, &RunTableModel::refresh);
    connect(&workspace, &Workspace::themeChanged, this, &RunTableModel::refresh);
}

void RunTableModel::refresh()
{
    if (const auto rows = static_cast<int>(m_workspace.runs().size()); rows != m_rows) {
        beginResetModel();
        m_rows = rows;
        endResetModel();
    } else if (rows > 0) {
        emit dataChanged(index(0, 0), index(rows - 1, ColumnCount - 1));
    }
}

int RunTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : m_rows;
}

int RunTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString RunTableModel::cellText(const Run &run, int column) const
{
    const Result &result = run.recording.result;
    if (column == Name)
        return planText(run.plan);
    if (column == Verdict)
        return verdictText(run);
    if (run.recording.history.empty())
        return "—";
    switch (column) {
    case Sweeps:
        return countText(result.counters.sweeps);
    case Evaluations:
        return countText(result.counters.evaluations);
    case Time:
        return durationText(result.seconds);
    default:
        return numberText(run.recording.history.back()->sample.error, 2);
    }
}

/// The pen that the plots draw this run with.
QPixmap RunTableModel::lineSample(int row) const
{
    const Theme &theme = m_workspace.theme();
    const QSizeF size = QSizeF(22, 8) * theme.scale;
    const double ratio = qApp->devicePixelRatio();
    QPixmap sample((size * ratio).toSize());
    sample.setDevicePixelRatio(ratio);
    sample.fill(theme.background);
    const bool current = row == m_workspace.runner().currentIndex();
    QPainter painter(&sample);
    painter.setPen(QPen(current ? theme.ink : theme.run(row), 2 * theme.scale, current ? Qt::SolidLine : runDash(row),
                        Qt::FlatCap));
    painter.drawLine(QLineF(2, size.height() / 2, size.width() - 2, size.height() / 2));
    return sample;
}

QVariant RunTableModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || index.row() >= std::ssize(m_workspace.runs()))
        return {};
    const Run &run = m_workspace.runs()[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return cellText(run, index.column());
    case Qt::DecorationRole:
        return index.column() == Name ? lineSample(index.row()) : QVariant();
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    case Qt::ToolTipRole:
        return plainToolTip(planText(run.plan) + '\n' + reasonText(*run.recording.model, run.recording.result));
    default:
        return {};
    }
}

QVariant RunTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (section <= Verdict ? Qt::AlignLeft : Qt::AlignRight));
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Run"), tr("Verdict"), tr("Sweeps"), tr("Evaluations"), tr("Time"), tr("Error in x")}.value(
        section);
}

} // namespace qpx
