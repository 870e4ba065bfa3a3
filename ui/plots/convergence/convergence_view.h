#pragma once

#include "ui/plots/base/plot_panel.h"

namespace qpx {

class ErrorPlot;
class PhiPlot;

/// φ by step, over the measures of error on a log scale.
class ConvergenceView : public PlotPanel
{
    Q_OBJECT

public:
    explicit ConvergenceView(Workspace &workspace, QWidget *parent = nullptr);

private:
    void showChoices() final;

    PhiPlot *m_phi;
    ErrorPlot *m_errors;
    QAction *m_showPhi;
    QAction *m_logSteps;
};

} // namespace qpx
