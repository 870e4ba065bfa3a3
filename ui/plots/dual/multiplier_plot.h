#pragma once

#include "core/analysis/paths/progress.h"
#include "ui/plots/runs/time_plot.h"

namespace qpx {

/// The multipliers by step: those that matter most in colour, some more in grey, and any that are lit.
class MultiplierPlot : public TimePlot
{
    Q_OBJECT

public:
    MultiplierPlot(Workspace &workspace, QWidget *parent);

    /// The constraints whose curves are drawn in colour and named, apart from the lit ones.
    std::vector<Index> leading() const;

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    void paintCursor(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;

private:
    struct Curve {
        Index constraint = 0;
        bool leading = false;
        Path path;
    };

    Marker markerOf(Index constraint) const;
    Path curveOf(const History &points, Index constraint) const;
    void describe(const Ranking &ranking);
    std::vector<Index> litConstraints() const;
    void paintOtherRuns(Canvas &canvas) const;

    std::vector<Curve> m_curves;
    std::vector<std::vector<Curve>> m_others; ///< By run.
};

} // namespace qpx
