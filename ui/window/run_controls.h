#pragma once

#include "ui/window/notice_bar.h"

class QMenu;
class QToolBar;

namespace qpx {

/// The Run menu, and its part of the toolbar: the method, its options, and the buttons that move the cursor.
class RunControls : public QObject
{
    Q_OBJECT

public:
    RunControls(Workspace &workspace, NoticeBar &notices, QMenu &menu, QToolBar &toolBar);

private:
    void addMethodControls(QMenu &menu, QToolBar &toolBar);
    void addCursorControls(QMenu &menu, QToolBar &toolBar);
    void addSpeedControls(QMenu &menu, QToolBar &toolBar);
    void addSolverControls(QMenu &menu);
    void setMethod(MethodKind method);
    void askRecordBudget(QWidget *parent);
    void announceFullRecord();

    Workspace &m_workspace;
    NoticeBar &m_notices;
    bool m_recordFull = false;
};

} // namespace qpx
