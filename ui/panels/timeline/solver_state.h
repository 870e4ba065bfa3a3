#pragma once

#include "ui/workspace/workspace.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QToolButton;

namespace qpx {

/// Says that the solver is at work or has halted, with the buttons for that. Hidden once the run has finished.
class SolverState : public QWidget
{
    Q_OBJECT

public:
    SolverState(Workspace &workspace, QWidget *parent);

private:
    void refresh();

    Workspace &m_workspace;
    QLabel *m_words;
    QToolButton *m_toggle, *m_cancel;
    QTimer m_patience; ///< A solve that ends before this does is never mentioned.
    bool m_running = false;
};

} // namespace qpx
