#pragma once

#include <QWidget>

#include <array>

class QComboBox;
class QLabel;
class QToolBar;

namespace qpx {

struct ChosenPlane;
class HandPlot;
class IntervalPlot;
class RegionActions;
class Workspace;

/// The feasible region: the plot that suits the number of variables, with its tools above and a hint below.
class RegionView : public QWidget
{
    Q_OBJECT

public:
    explicit RegionView(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    QToolBar *makeToolStrip();
    QToolBar *makeHintStrip();
    void followModel();
    void showPlane(const ChosenPlane &chosen);
    void chooseVariable(int axis);

    Workspace &m_workspace;
    HandPlot *m_plot;
    IntervalPlot *m_interval;
    RegionActions *m_actions;
    QLabel *m_hint = nullptr;
    std::array<QComboBox *, 2> m_axisBoxes{};
    std::vector<std::string> m_listedNames;
    QList<QAction *> m_sliceControls;
    QAction *m_drawControl = nullptr;
};

} // namespace qpx
