#pragma once

#include "ui/window/view_frame.h"

#include <QMainWindow>

#include <map>

class QTabBar;

namespace qpx {

/// One dock for each kind of view. In the view state "window" it keeps the keys of the views in "front", and of the
/// plot or panel that the user turned to last, "inUse".
class DockArea : public QMainWindow
{
    Q_OBJECT

public:
    DockArea(Workspace &workspace, QWidget *parent);
    ~DockArea() override;

    ViewFrame &frame(const QString &key) const;
    /// Opens the view if it is closed, and brings it to the front.
    void reveal(const QString &key);
    void focusView(const QString &key) const;
    /// Gives all the room to the view that has the focus, or shows the others again.
    void toggleEnlarged();
    void resetLayout();
    /// The places and sizes of the docks. Which tabs are in front belongs to the session.
    QByteArray saveLayout() const;
    void restoreLayout(const QByteArray &layout);
    /// Gives every dock a title bar, to be dragged by or closed.
    void setArranging(bool arranging);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void addView(const ViewKind &kind);
    QString keyOfDockWith(const QWidget *widget) const;
    QString keyOfTab(const QTabBar &tabs, int index) const;
    void enlarge(const QString &key);
    void showAllDocks();
    void raiseFirstTabs();
    void shareSpace();
    void dressDocks();
    void dressTabs();
    void rememberInUse(const QString &key);
    void rememberFront();
    void restoreFront();

    Workspace &m_workspace;
    std::map<QString, QDockWidget *> m_docks;
    QTimer m_settled;   ///< Fires once after the docks have moved.
    QString m_enlarged; ///< The key of the view that has all the room, if one has.
    QByteArray m_layoutBeforeEnlarging;
    bool m_arranging = false;
    bool m_spaceShared = false;
    bool m_roomForLesson = false;
};

} // namespace qpx
