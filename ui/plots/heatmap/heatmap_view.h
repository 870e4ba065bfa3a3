#pragma once

#include "ui/plots/base/plot_panel.h"

namespace qpx {

class HeatmapPlot;

/// The multipliers or the violations of all constraints, sweep by sweep.
class HeatmapView : public PlotPanel
{
    Q_OBJECT

public:
    explicit HeatmapView(Workspace &workspace, QWidget *parent = nullptr);

private:
    void showChoices() final;

    HeatmapPlot *m_plot;
    QActionGroup *m_quantities;
    QAction *m_logSweeps;
};

} // namespace qpx
