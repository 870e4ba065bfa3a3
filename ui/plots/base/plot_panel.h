#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

class QToolBar;
class QVBoxLayout;

namespace qpx {

/// A view made of plots under a thin bar of controls. It keeps its choices in the workspace's view state, and its
/// actions are also its context menu.
class PlotPanel : public QWidget
{
    Q_OBJECT

protected:
    PlotPanel(Workspace &workspace, QString key, QWidget *parent);

    /// Brings the controls and plots into step with the choices and the model. A constructor ends by calling it.
    virtual void showChoices() = 0;

    Workspace &workspace() const { return m_workspace; }
    QJsonValue choice(const QString &name) const;
    /// An undefined value returns the choice to its default.
    void choose(const QString &name, const QJsonValue &value);

    QVBoxLayout &column() { return *m_column; }
    QToolBar &bar();
    /// A checkable action in the view's menu. Its name in the bar, if it is put there, is `shortText`.
    QAction *addSwitch(const QString &text, const QString &shortText, const QString &explanation);
    /// Refits all the plots. It goes at the end of the bar, if there is one.
    void addFitAction();

private:
    Workspace &m_workspace;
    QString m_key;
    QVBoxLayout *m_column;
    QToolBar *m_bar = nullptr;
};

} // namespace qpx
