#include "ui/plots/base/plot_panel.h"

#include "ui/plots/base/plot.h"

#include <QActionGroup>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace qpx {

PlotPanel::PlotPanel(Workspace &workspace, QString key, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_key(std::move(key))
    , m_column(new QVBoxLayout(this))
{
    m_column->setContentsMargins({});
    m_column->setSpacing(0);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    connect(&workspace, &Workspace::loaded, this, &PlotPanel::showChoices);
    connect(&workspace, &Workspace::runsChanged, this, &PlotPanel::showChoices);
    workspace.watchViewState(m_key, this, &PlotPanel::showChoices);
}

QJsonValue PlotPanel::choice(const QString &name) const
{
    return m_workspace.viewState(m_key).value(name);
}

void PlotPanel::choose(const QString &name, const QJsonValue &value)
{
    m_workspace.setViewEntry(m_key, name, value);
}

QToolBar &PlotPanel::bar()
{
    if (!m_bar) {
        m_bar = new QToolBar(this);
        m_bar->setToolButtonStyle(Qt::ToolButtonTextOnly);
        m_bar->layout()->setContentsMargins(2, 2, 2, 2); // Qt takes the left one for the top, so they must be equal.
        m_column->insertWidget(0, m_bar);
    }
    return *m_bar;
}

void PlotPanel::addToBar(QMenu &menu)
{
    menu.menuAction()->setToolTip(menu.title());
    bar().addAction(menu.menuAction());
    auto *button = static_cast<QToolButton *>(bar().widgetForAction(menu.menuAction()));
    button->setPopupMode(QToolButton::InstantPopup);
    button->setAccessibleName(menu.title());
}

QAction *PlotPanel::addCommand(const ActionText &text)
{
    QAction *action = addAction(text.menu, text.key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setIconText(text.bar);
    const QString key = text.key.toString(QKeySequence::NativeText);
    if (!text.explanation.isEmpty())
        action->setToolTip(key.isEmpty() ? text.explanation : tr("%1 (%2)").arg(text.explanation, key));
    return action;
}

void PlotPanel::addSeparator()
{
    addAction(QString())->setSeparator(true);
}

QAction *PlotPanel::addSwitch(const QString &name, const ActionText &text)
{
    QAction *action = addCommand(text);
    action->setObjectName(name);
    action->setCheckable(true);
    connect(action, &QAction::triggered, this, [this, name](bool on) { choose(name, on); });
    return action;
}

bool PlotPanel::showSwitch(QAction &action, bool byDefault) const
{
    action.setChecked(choice(action.objectName()).toBool(byDefault));
    return action.isChecked();
}

QActionGroup *PlotPanel::addModes(const QString &name, std::initializer_list<Mode> modes)
{
    auto *group = new QActionGroup(this);
    group->setObjectName(name);
    for (const Mode &mode : modes) {
        QAction *action = group->addAction(addCommand(mode.text));
        action->setObjectName(mode.value);
        action->setCheckable(true);
    }
    bar().addActions(group->actions());
    connect(group, &QActionGroup::triggered, this,
            [this, name](const QAction *action) { choose(name, action->objectName()); });
    return group;
}

QString PlotPanel::showModes(const QActionGroup &modes, const QString &byDefault) const
{
    for (const QString &value : {choice(modes.objectName()).toString(), byDefault}) {
        for (QAction *action : modes.actions()) {
            if (action->isEnabled() && action->objectName() == value) {
                action->setChecked(true);
                return value;
            }
        }
    }
    return byDefault;
}

void PlotPanel::addFitAction(const QList<QAction *> &neighbours)
{
    QAction *fit = addCommand({tr("Fit"), tr("Undo zooming and panning (double-click, or Home)")});
    connect(fit, &QAction::triggered, this, &PlotPanel::refitPlots);
    if (!m_bar)
        return;
    auto *space = new QWidget;
    space->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_bar->addWidget(space);
    m_bar->addActions(neighbours);
    m_bar->addAction(fit);
}

void PlotPanel::refitPlots()
{
    for (Plot *plot : findChildren<Plot *>())
        plot->refit();
}

} // namespace qpx
