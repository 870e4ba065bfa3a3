#pragma once

#include "ui/workspace/workspace.h"

#include <QKeySequence>
#include <QWidget>

class QActionGroup;
class QMenu;
class QToolBar;
class QVBoxLayout;

namespace qpx {

/// How an action of a view is offered.
struct ActionText {
    QString menu;
    QString explanation;
    QString bar = {};      ///< A shorter name for the bar, if it is put there.
    QKeySequence key = {}; ///< Works while the view has the focus.
};

/// A view made of plots under a thin bar of controls. It keeps its choices in the workspace's view state, and its
/// actions are also its context menu.
class PlotPanel : public QWidget
{
    Q_OBJECT

public:
    /// These add to the view's menu.
    QAction *addCommand(const ActionText &text);
    void addSeparator();

protected:
    struct Mode {
        QString value;
        ActionText text;
    };

    PlotPanel(Workspace &workspace, QString key, QWidget *parent);

    /// Brings the controls and plots into step with the choices and the model. A constructor ends by calling it.
    virtual void showChoices() = 0;

    Workspace &workspace() const { return m_workspace; }
    QJsonValue choice(const QString &name) const;
    /// An undefined value returns the choice to its default.
    void choose(const QString &name, const QJsonValue &value);

    /// A checkable action that sets the choice `name`.
    QAction *addSwitch(const QString &name, const ActionText &text);
    /// Checks a switch as it was chosen, and tells how.
    bool showSwitch(QAction &action, bool byDefault) const;
    /// Actions in the bar, of which one at a time gives the choice `name` its value.
    QActionGroup *addModes(const QString &name, std::initializer_list<Mode> modes);
    /// Checks the mode that was chosen, unless that is disabled, and returns its value.
    QString showModes(const QActionGroup &modes, const QString &byDefault) const;

    QVBoxLayout &column() { return *m_column; }
    QToolBar &bar();
    /// A button that drops the menu down.
    void addToBar(QMenu &menu);
    /// Ends the menu with Fit. It goes at the right end of the bar, if there is one, after `neighbours`.
    void addFitAction(const QList<QAction *> &neighbours = {});
    void refitPlots();

private:
    Workspace &m_workspace;
    QString m_key;
    QVBoxLayout *m_column;
    QToolBar *m_bar = nullptr;
};

} // namespace qpx
