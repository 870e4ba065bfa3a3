#pragma once

#include "ui/plots/base/plot_panel.h"

#include <array>

namespace qpx {

class DualPlanePlot;
class MultiplierPlot;

/// The multipliers: two of them in their plane, or all of them by step.
class DualView : public PlotPanel
{
    Q_OBJECT

public:
    explicit DualView(Workspace &workspace, QWidget *parent = nullptr);

private:
    void showChoices() final;
    void addModeActions();
    QAction *addAxisMenu(int axis, const QString &title);
    void addStartActions();
    void fillAxisMenu(QMenu &menu, int axis);
    void choosePair(const QJsonValue &pair);
    void chooseAxis(int axis, Index constraint);
    void showPair();
    void startFrom(const Vector &u);

    DualPlanePlot *m_plane;
    MultiplierPlot *m_curves;
    QActionGroup *m_modes = nullptr;
    QAction *m_logSteps = nullptr;
    QAction *m_startAtZero = nullptr;
    QAction *m_startHere = nullptr;
    std::array<QAction *, 2> m_axes{};
};

} // namespace qpx
