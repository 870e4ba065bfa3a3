#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

class QComboBox;
class QStackedWidget;
class QTableView;
class QToolBar;

namespace qpx {

class OmegaPlot;

/// The runs side by side, and the sweeps that each ω would need.
class RunsPanel : public QWidget
{
    Q_OBJECT

public:
    explicit RunsPanel(Workspace &workspace, QWidget *parent = nullptr);

    QSize minimumSizeHint() const override { return {200, 100}; }

private:
    void setUpTable();
    void addRunActions(QToolBar &bar);
    void addPlotActions(QToolBar &bar);
    void addMethod(MethodKind method);
    void followCurrentRun();
    void readState();
    void writeState();

    Workspace &m_workspace;
    QStackedWidget *m_pages;
    QTableView *m_table;
    OmegaPlot *m_plot;
    QComboBox *m_digits;
    QAction *m_digitsSlot = nullptr;
    QAction *m_remove = nullptr;
    QAction *m_showPlot = nullptr;
};

} // namespace qpx
