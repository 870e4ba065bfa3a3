#pragma once

#include "ui/plots/runs/time_plot.h"
#include "ui/workspace/fractions.h"

namespace qpx {

/// The dual function φ by step, falling to its minimum.
class PhiPlot : public TimePlot
{
    Q_OBJECT

public:
    PhiPlot(Workspace &workspace, QWidget *parent);

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    void paintCursor(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;

private:
    std::vector<Path> m_curves; ///< By run.
    std::optional<double> m_minimum;
    Fractions m_fractions;
};

} // namespace qpx
