#pragma once

#include "ui/plots/base/plot.h"
#include "ui/plots/region/region_scene.h"
#include "ui/plots/runs/run_paths.h"
#include "ui/workspace/fractions.h"

namespace qpx {

/// The picture of a problem in one variable: the graph of Q over the feasible interval, with the iterates on it.
class IntervalPlot : public Plot
{
    Q_OBJECT

public:
    IntervalPlot(Workspace &workspace, QWidget *parent);

protected:
    void rebuild() override;
    void paintStatic(Canvas &canvas) override;
    void paintCursor(Canvas &canvas) override;
    Hit hitAt(const QPointF &pixel) const override;

private:
    Point onGraph(double x) const;
    std::optional<Point> optimum() const;
    Box home() const;
    RegionScene scene() const;
    void paintGraph(Canvas &canvas, const Box &box, const QPen &pen) const;

    std::optional<Section> m_section;
    RunPaths m_paths;
    Fractions m_fractions;
};

} // namespace qpx
