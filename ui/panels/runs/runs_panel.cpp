#include "ui/panels/runs/runs_panel.h"

#include "ui/panels/runs/omega_plot.h"
#include "ui/panels/runs/run_table_model.h"
#include "ui/panels/runs/show_run.h"
#include "ui/style/math_text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QMenu>
#include <QStackedWidget>
#include <QTableView>
#include <QToolBar>
#include <QToolButton>

namespace qpx {
namespace {

constexpr const char *runsStateKey = "runs";

} // namespace

RunsPanel::RunsPanel(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_pages(new QStackedWidget(this))
    , m_table(new QTableView(this))
    , m_plot(new OmegaPlot(workspace, this))
    , m_digits(new QComboBox(this))
{
    auto *bar = new QToolBar(tr("Runs"), this);
    addRunActions(*bar);
    addPlotActions(*bar);
    for (QToolButton *button : bar->findChildren<QToolButton *>())
        button->setFocusPolicy(Qt::TabFocus);
    setUpTable();
    m_pages->addWidget(m_table);
    m_pages->addWidget(m_plot);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(bar);
    layout->addWidget(m_pages, 1);

    readState();
    followCurrentRun();
    connect(&workspace, &Workspace::runsChanged, this, &RunsPanel::followCurrentRun);
    connect(&workspace, &Workspace::plansChanged, this, &RunsPanel::followCurrentRun);
    connect(&workspace, &Workspace::loaded, this, &RunsPanel::readState);
    workspace.watchViewState(runsStateKey, this, &RunsPanel::readState);
}

void RunsPanel::setUpTable()
{
    m_table->setAccessibleName(tr("Runs"));
    m_table->setModel(new RunTableModel(m_workspace, m_table));
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setMinimumSectionSize(0);
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    QHeaderView *header = m_table->horizontalHeader();
    header->setHighlightSections(false);
    header->setMinimumSectionSize(fontMetrics().height() * 4);
    header->setSectionsClickable(false);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(RunTableModel::Name, QHeaderView::Stretch);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &rows) {
                if (!rows.isEmpty() && rows.first().top() != m_workspace.runner().currentIndex())
                    m_workspace.selectRun(rows.first().top());
            });
}

void RunsPanel::addRunActions(QToolBar &bar)
{
    QAction *keep = bar.addAction(tr("Keep This Run"), this, [this] {
        m_workspace.addRun(m_workspace.plan());
        emit m_workspace.notice(tr("Kept. Change the method or its options, and compare."));
    });
    keep->setToolTip(tr("Keep this run in every plot, and go on with a copy of it"));

    auto *methods = new QMenu(tr("Add a Method"), this);
    for (const MethodKind method : allMethods)
        methods->addAction(methodText(method), this, [this, method] { addMethod(method); });
    bar.addAction(methods->menuAction());
    qobject_cast<QToolButton *>(bar.widgetForAction(methods->menuAction()))->setPopupMode(QToolButton::InstantPopup);

    m_remove = bar.addAction(tr("Remove This Run"), this, [this] { m_workspace.removeRun(m_workspace.currentPlan()); });
    m_remove->setIconText(tr("Remove"));
    m_remove->setShortcut(QKeySequence::Delete);
    m_remove->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addActions({keep, methods->menuAction(), m_remove});
}

void RunsPanel::addPlotActions(QToolBar &bar)
{
    bar.addSeparator();
    m_showPlot = bar.addAction(tr("Sweeps Against ω"));
    m_showPlot->setToolTip(tr("Run Hildreth's method for each ω, and plot the sweeps that it needs"));
    m_showPlot->setCheckable(true);
    addAction(m_showPlot);
    m_digits->setAccessibleName(tr("Digits of x to gain"));
    m_digits->setToolTip(tr("Count the sweeps until ‖x − x*‖ has fallen by this many powers of ten"));
    for (const int digits : {2, 3, 4, 6, 9})
        m_digits->addItem(tr("to gain %1 digits").arg(digits), digits);
    m_digitsSlot = bar.addWidget(m_digits);
    connect(m_showPlot, &QAction::triggered, this, &RunsPanel::writeState);
    connect(m_digits, &QComboBox::activated, this, &RunsPanel::writeState);
}

void RunsPanel::addMethod(MethodKind method)
{
    Plan plan = m_workspace.plan();
    plan.interventions.clear();
    plan.options.method = method;
    showRun(m_workspace, plan);
}

void RunsPanel::followCurrentRun()
{
    m_remove->setEnabled(m_workspace.plans().size() > 1);
    const Runner &runner = m_workspace.runner();
    const QModelIndex current = m_table->model()->index(runner.currentIndex(), 0);
    if (!runner.behind() && current.isValid() && !m_table->selectionModel()->isSelected(current))
        m_table->setCurrentIndex(current);
}

void RunsPanel::readState()
{
    const QJsonObject state = m_workspace.viewState(runsStateKey);
    const bool plotted = state["omega"].toBool();
    const int choice = m_digits->findData(state["digits"].toInt());
    m_showPlot->setChecked(plotted);
    m_digitsSlot->setVisible(plotted);
    m_digits->setCurrentIndex(choice < 0 ? m_digits->findData(OmegaPlot::usualDigits) : choice);
    m_plot->setDigits(m_digits->currentData().toInt());
    m_pages->setCurrentIndex(plotted ? 1 : 0);
}

void RunsPanel::writeState()
{
    QJsonObject state;
    if (m_showPlot->isChecked())
        state["omega"] = true;
    if (const int digits = m_digits->currentData().toInt(); digits != OmegaPlot::usualDigits)
        state["digits"] = digits;
    m_workspace.setViewState(runsStateKey, state);
}

} // namespace qpx
