#include "ui/editors/tables/column_widths.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>

namespace qpx {
namespace {

/// Only the first cells are measured, so that the time does not grow with the problem.
constexpr int measuredCellsAcross = 12;
constexpr int cellMargins = 10;

int widestNumberIn(const ProblemTableModel &model, const QFontMetrics &metrics)
{
    int widest = 0;
    for (int i = 0; i < std::min(measuredCellsAcross, model.rowCount()); ++i) {
        for (int j = 0; j < std::min(measuredCellsAcross, model.columnCount()); ++j) {
            const QModelIndex index = model.index(i, j);
            if (cellNumber(model.problem(), model.cellAt(index)))
                widest = std::max(widest, metrics.horizontalAdvance(index.data().toString()));
        }
    }
    return widest + cellMargins;
}

/// Of both tables, so that the columns of C and A stand over each other.
int widestNameIn(const ProblemTableModel &model, const QFontMetrics &metrics)
{
    int widest = metrics.horizontalAdvance(model.headerData(0, Qt::Horizontal, Qt::DisplayRole).toString());
    for (const std::vector<std::string> *names : {&model.problem().variableNames, &model.problem().rowNames}) {
        for (int i = 0; i < measuredCellsAcross && i < std::ssize(*names); ++i)
            widest = std::max(widest, metrics.horizontalAdvance(QString::fromStdString((*names)[i])));
    }
    return widest + cellMargins;
}

} // namespace

void fitColumns(QTableView &table, const ProblemTableModel &model)
{
    const QFontMetrics metrics = table.fontMetrics();
    const int digit = metrics.horizontalAdvance('0');
    const int n = int(model.problem().variableCount());
    const QScrollBar &bar = *table.verticalScrollBar();
    const int name = std::min(widestNameIn(model, metrics), std::max(9 * digit, table.width() / 5));
    const int room =
        table.width() - table.verticalHeader()->sizeHint().width() - (bar.isVisible() ? bar.width() : 0) - name;
    const bool allMeasured = n + 4 <= measuredCellsAcross && model.rowCount() <= measuredCellsAcross;
    const int least = std::max(widestNumberIn(model, metrics), (allMeasured ? 5 : 8) * digit);
    const int column = std::max(least, std::min(room / (n + 3), 11 * digit));
    table.horizontalHeader()->setDefaultSectionSize(column);
    table.setColumnWidth(0, name);
    if (model.table() == Table::Variables)
        return;
    const int forRanges = static_cast<const QAbstractItemView &>(table).sizeHintForColumn(n + 2) + digit;
    table.setColumnWidth(n + 1, 4 * digit);
    table.setColumnWidth(n + 2, std::max(column, forRanges));
}

} // namespace qpx
