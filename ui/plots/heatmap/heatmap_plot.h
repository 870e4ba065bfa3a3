#pragma once

#include "core/analysis/paths/progress.h"
#include "ui/plots/runs/time_plot.h"

namespace qpx {

/// A row for each constraint, those that matter most at the top, and a column for each sweep. Row r lies at y = −r.
class HeatmapPlot : public TimePlot
{
    Q_OBJECT

public:
    enum class Quantity { Multiplier, Violation };

    HeatmapPlot(Workspace &workspace, QWidget *parent);

    void setQuantity(Quantity quantity);
    /// The constraint of each row.
    const std::vector<Index> &rows() const { return m_rows; }

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    void paintCursor(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;
    std::vector<Tick> ticks(Qt::Orientation orientation, double low, double high, double count) const override;
    void resizeEvent(QResizeEvent *event) override;

private:
    /// A column as wide as a pixel at least, and the point of the run that it shows.
    struct Column {
        double left = 0, right = 0;
        const Iterate *point = nullptr;
    };

    Index rowsToShow(const Ranking &ranking) const;
    void orderRows();
    void describe();
    double valueOf(const Iterate &point, Index constraint) const;
    /// From 0 for nothing to `shadeCount`; `largest` is the row's.
    int shadeOf(double value, double largest) const;
    QColor shadeColor(int shade) const;
    double edgeBefore(std::size_t point) const;
    std::vector<Column> columnsInView() const;
    std::pair<Index, Index> rowsBetween(double low, double high) const;
    void paintRow(Canvas &canvas, Index row, Index rowSpan, const std::vector<Column> &columns) const;
    void paintSetChanges(Canvas &canvas, Index row) const;

    Quantity m_quantity = Quantity::Multiplier;
    std::vector<Index> m_rows;
    Index m_shownRows = 0;          ///< Unless the user has zoomed.
    std::vector<Index> m_selection; ///< As it was when the rows were ordered.
    History m_points;               ///< One for each column.
    double m_topDecade = 0;         ///< Of the violations.
};

} // namespace qpx
