#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace qpx {

/// The cursor's place in the run, to be scrubbed; and the solver's state, while it is not done.
class Timeline : public QWidget
{
    Q_OBJECT

public:
    explicit Timeline(Workspace &workspace, QWidget *parent = nullptr);

private:
    class Track;
    void showPosition();
    void showSolver();

    Workspace &m_workspace;
    Track *m_track;
    QLabel *m_position, *m_state;
    QToolButton *m_toggle, *m_cancel;
    QTimer m_patience; ///< A solve that ends before this does is never mentioned.
    bool m_working = false;
};

} // namespace qpx
