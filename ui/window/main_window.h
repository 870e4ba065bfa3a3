#pragma once

#include "ui/workspace/workspace.h"

#include <QMainWindow>

namespace qpx {

class DockArea;
class NoticeBar;
class SessionFiles;

/// Assembles the views, the menus and the toolbar around one workspace.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Workspace &workspace);
    ~MainWindow() override;

    /// Shows the window as the user left it, on the worked example or on a file. Without this call, the window leaves
    /// the user's settings and recovery files alone, and shows what the workspace holds.
    void start(const QString &path);

    SessionFiles &files() const { return *m_files; }
    DockArea &docks() const { return *m_docks; }

protected:
    bool event(QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void addFileMenu(QToolBar &toolBar);
    void addEditMenu(QToolBar &toolBar);
    void addViewMenu(QToolBar &toolBar);
    void addViewsOwnActions(QMenu &menu);
    void addHelpMenu();
    void showTitle();

    Workspace &m_workspace;
    NoticeBar *m_notices;
    DockArea *m_docks;
    std::unique_ptr<SessionFiles> m_files;
    bool m_started = false;
};

} // namespace qpx
