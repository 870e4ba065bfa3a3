#pragma once

#include "ui/plots/region/hand/hand_plot.h"

namespace qpx {

/// The commands of the feasible region. They are the view's own actions, and so appear in the window's menu; their
/// keys work while the view has the focus.
class RegionActions : public QObject
{
    Q_OBJECT

public:
    RegionActions(HandPlot &plot, QWidget &view);

    /// By its object name.
    QAction *named(const QString &name) const { return findChild<QAction *>(name); }
    /// Those that act on the selection.
    const QList<QAction *> &ofSelection() const { return m_ofSelection; }

signals:
    void fitRequested();

private:
    QAction *add(const char *name, const QString &text, const QKeySequence &key, const QString &explanation);
    void addSeparator();
    QAction *addSwitch(const char *name, const QString &text, const QKeySequence &key, const QString &explanation,
                       const std::function<bool &(RegionSettings &)> &setting);
    void addTools();
    void addSelectionActions();
    void addGripActions();
    void addPlaneSwitches();
    void addDisplaySwitches();

    void selectNeighbour(Index by);
    void editSelection(const QString &description, const std::function<void(Problem &, const Constraint &)> &edit);
    void refresh();

    HandPlot &m_plot;
    Workspace &m_workspace;
    QWidget &m_view;
    QList<QAction *> m_ofSelection, m_ofTwoVariables, m_ofSlices;
    std::vector<std::pair<QAction *, std::function<bool &(RegionSettings &)>>> m_switches;
};

} // namespace qpx
