#include "ui/plots/heatmap/heatmap_view.h"

#include "ui/plots/heatmap/heatmap_plot.h"

#include <QActionGroup>
#include <QToolBar>
#include <QVBoxLayout>

namespace qpx {
namespace {

/// The active set does most of its changing in the first sweeps, which more than these would crowd out.
constexpr std::int64_t mostEvenSweeps = 100;

} // namespace

HeatmapView::HeatmapView(Workspace &workspace, QWidget *parent)
    : PlotPanel(workspace, "heatmap", parent)
    , m_plot(new HeatmapPlot(workspace, this))
    , m_multipliers(addSwitch(tr("Multipliers"), {}, tr("Colour each constraint by its multiplier")))
    , m_violations(addSwitch(tr("Violations"), {}, tr("Colour each constraint by how far it is violated")))
    , m_logSweeps(
          addSwitch(tr("Sweeps on a Log Scale"), tr("Log sweeps"), tr("Gives the start of a long run more room")))
{
    column().addWidget(m_plot, 1);
    auto *quantities = new QActionGroup(this);
    bar().addActions({quantities->addAction(m_multipliers), quantities->addAction(m_violations)});
    bar().addSeparator();
    bar().addAction(m_logSweeps);
    connect(m_multipliers, &QAction::triggered, this, [this] { choose("quantity", "multipliers"); });
    connect(m_violations, &QAction::triggered, this, [this] { choose("quantity", "violations"); });
    connect(m_logSweeps, &QAction::triggered, this, [this](bool on) {
        choose("logTime", on);
        m_plot->refit();
    });
    addFitAction();
    showChoices();
}

void HeatmapView::showChoices()
{
    const bool violations = choice("quantity") == "violations";
    (violations ? m_violations : m_multipliers)->setChecked(true);
    m_plot->setQuantity(violations ? HeatmapPlot::Quantity::Violation : HeatmapPlot::Quantity::Multiplier);

    const Run *run = workspace().run();
    const bool isLong = run && run->plan.options.method != MethodKind::ActiveSet
                        && run->recording.result.counters.sweeps > mostEvenSweeps;
    m_logSweeps->setChecked(choice("logTime").toBool(isLong));
    m_plot->setLogTime(m_logSweeps->isChecked());
}

} // namespace qpx
