#pragma once

#include "ui/plots/base/plot.h"
#include "ui/workspace/fractions.h"

namespace qpx {

/// Q(x(u)) and the dual bound by step, closing on the optimum.
class BoundsPlot : public Plot
{
    Q_OBJECT

public:
    explicit BoundsPlot(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    void paintCursor(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;

private:
    Fractions m_fractions;
    std::vector<Point> m_objective, m_bound;
};

} // namespace qpx
