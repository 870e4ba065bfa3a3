#include "ui/plots/base/plot_panel.h"

#include "ui/plots/base/plot.h"

#include <QToolBar>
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
    connect(&workspace, &Workspace::viewStateChanged, this, [this](const QString &changed) {
        if (changed == m_key)
            showChoices();
    });
}

QJsonValue PlotPanel::choice(const QString &name) const
{
    return m_workspace.viewState(m_key).value(name);
}

void PlotPanel::choose(const QString &name, const QJsonValue &value)
{
    QJsonObject state = m_workspace.viewState(m_key);
    state.insert(name, value);
    m_workspace.setViewState(m_key, state);
}

QToolBar &PlotPanel::bar()
{
    if (!m_bar) {
        m_bar = new QToolBar(this);
        m_bar->setToolButtonStyle(Qt::ToolButtonTextOnly);
        m_bar->layout()->setContentsMargins(4, 1, 4, 1);
        m_column->insertWidget(0, m_bar);
    }
    return *m_bar;
}

QAction *PlotPanel::addSwitch(const QString &text, const QString &shortText, const QString &explanation)
{
    auto *action = new QAction(text, this);
    action->setIconText(shortText);
    action->setToolTip(explanation);
    action->setCheckable(true);
    addAction(action);
    return action;
}

void PlotPanel::addFitAction()
{
    QAction *fit = addAction(tr("Fit"), this, [this] {
        for (Plot *plot : findChildren<Plot *>())
            plot->refit();
    });
    fit->setToolTip(tr("Undo zooming and panning (double-click, or Home)"));
    if (!m_bar)
        return;
    auto *space = new QWidget;
    space->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_bar->addWidget(space);
    m_bar->addAction(fit);
}

} // namespace qpx
