#pragma once

#include "ui/plots/base/plot_panel.h"
#include "ui/plots/region/hand/hand_plot.h"

namespace qpx {

/// The commands of the feasible region that change the problem or the run: those for the selected constraints, the
/// tools, and the grips for the keyboard.
class HandActions : public QObject
{
    Q_OBJECT

public:
    /// They become the view's own actions.
    HandActions(HandPlot &plot, PlotPanel &view);

    QList<QAction *> tools() const { return {m_draw, m_step}; }
    /// Whether one is of no use to the mouse.
    bool isForKeyboard(QAction *action) const { return m_grips.contains(action) || m_selectors.contains(action); }
    /// Offers those that apply. It follows the workspace by itself, but not the showing and hiding of the plot.
    void refresh();

private:
    template <typename Act>
    QAction *add(const ActionText &text, Act act);
    QAction *addTool(HandPlot::Tool tool, const ActionText &text);
    void addSelectionActions();
    void addGripActions();

    void selectNeighbour(Index by);
    void editSelection(const QString &description, void (*edit)(Problem &, const Constraint &));

    HandPlot &m_plot;
    Workspace &m_workspace;
    PlotPanel &m_view;
    QAction *m_stepAlong = nullptr;
    QAction *m_flip = nullptr;
    QAction *m_switch = nullptr;
    QAction *m_delete = nullptr;
    QAction *m_draw = nullptr;
    QAction *m_step = nullptr;
    QList<QAction *> m_selectors, m_grips;
};

} // namespace qpx
