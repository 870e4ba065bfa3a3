#pragma once

#include "ui/plots/base/plot_panel.h"

#include <array>

class QComboBox;
class QLabel;

namespace qpx {

struct ChosenPlane;
class HandActions;
class HandPlot;
class IntervalPlot;
class VariablesPlot;

/// The problem in the space of x: the plot that suits the number of variables, with its tools above and a hint below.
class RegionView : public PlotPanel
{
    Q_OBJECT

public:
    explicit RegionView(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    void showChoices() final;
    void addSliceControls();
    void addDisplaySwitches();
    void addHintStrip();
    void showSwitches(const Problem &problem);
    void showHint();
    void listVariables(const Problem &problem);
    void showPlane(const ChosenPlane &chosen);
    void choosePlane(const QJsonValue &plane);
    void chooseVariable(int axis);

    HandPlot *m_plane;
    IntervalPlot *m_interval;
    VariablesPlot *m_variables;
    QLabel *m_hint = nullptr;

    QActionGroup *m_modes = nullptr;
    HandActions *m_hand = nullptr;
    QList<QAction *> m_ofSlices; ///< All that is offered for a slice alone.
    std::array<QComboBox *, 2> m_axisBoxes{};
    std::vector<std::string> m_listedNames;
    QAction *m_pathPlane = nullptr, *m_throughIterate = nullptr, *m_tilt = nullptr;
    QAction *m_snap = nullptr, *m_circles = nullptr, *m_condition = nullptr, *m_contours = nullptr;
    QAction *m_equalScales = nullptr, *m_wholePath = nullptr;
};

} // namespace qpx
