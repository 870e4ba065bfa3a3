#include "ui/plots/heatmap/heatmap_view.h"

#include "ui/plots/heatmap/heatmap_plot.h"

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
    , m_quantities(addModes(
          "quantity", {{"multipliers", {tr("Multipliers"), tr("Colour each constraint by its multiplier")}},
                       {"violations", {tr("Violations"), tr("Colour each constraint by how far it is violated")}}}))
    , m_logSweeps(addSwitch(
          "logTime", {tr("Sweeps on a Log Scale"), tr("Gives the start of a long run more room"), tr("Log sweeps")}))
{
    column().addWidget(m_plot, 1);
    bar().addSeparator();
    bar().addAction(m_logSweeps);
    addFitAction();
    showChoices();
}

void HeatmapView::showChoices()
{
    const bool violations = showModes(*m_quantities, "multipliers") == "violations";
    m_plot->setQuantity(violations ? HeatmapPlot::Quantity::Violation : HeatmapPlot::Quantity::Multiplier);

    const Run *run = workspace().run();
    const bool isLong = run && run->plan.options.method != MethodKind::ActiveSet
                        && run->recording.result.counters.sweeps > mostEvenSweeps;
    m_plot->setLogTime(showSwitch(*m_logSweeps, isLong));
}

} // namespace qpx
