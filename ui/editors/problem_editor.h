#pragma once

#include "ui/workspace/workspace.h"

#include <QTabWidget>

namespace qpx {

/// The problem as algebra and as matrices. Both edit the workspace, which keeps them in step.
class ProblemEditor : public QTabWidget
{
    Q_OBJECT

public:
    explicit ProblemEditor(Workspace &workspace, QWidget *parent = nullptr);

private:
    void showChosenTab();
    void rememberTab();

    Workspace &m_workspace;
    QWidget *m_algebra, *m_matrices;
};

} // namespace qpx
