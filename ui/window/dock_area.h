#pragma once

#include "ui/window/view_frame.h"

#include <QMainWindow>

#include <map>

namespace qpx {

/// One dock for each kind of view. The session remembers which are in front.
class DockArea : public QMainWindow
{
    Q_OBJECT

public:
    DockArea(Workspace &workspace, QWidget *parent);

    ViewFrame &frame(const QString &key) const;
    /// Opens the view if it is closed, and brings it to the front.
    void reveal(const QString &key);
    void focusView(const QString &key) const;
    void resetLayout();
    /// Brings back an arrangement from saveState().
    void restoreLayout(const QByteArray &state);
    /// Gives every dock a title bar, to be dragged by or closed.
    void setArranging(bool arranging);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void addView(const ViewKind &kind);
    void shareSpace();
    void dressDocks();
    void rememberFront();
    void restoreFront();

    Workspace &m_workspace;
    std::map<QString, QDockWidget *> m_docks;
    QTimer m_settled; ///< Fires once after the docks have moved.
    bool m_arranging = false;
    bool m_spaceShared = false;
    bool m_roomForLesson = false;
};

} // namespace qpx
