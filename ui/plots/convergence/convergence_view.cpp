#include "ui/plots/convergence/convergence_view.h"

#include "ui/plots/convergence/error_plot.h"
#include "ui/plots/convergence/phi_plot.h"

#include <QVBoxLayout>

namespace qpx {

ConvergenceView::ConvergenceView(Workspace &workspace, QWidget *parent)
    : PlotPanel(workspace, "convergence", parent)
    , m_phi(new PhiPlot(workspace, this))
    , m_errors(new ErrorPlot(workspace, this))
    , m_showPhi(addSwitch("phi", {tr("Show φ"), tr("The dual function, above the errors")}))
    , m_logSteps(addSwitch("logTime", {tr("Steps on a Log Scale"), tr("Gives the start of a long run more room")}))
{
    m_phi->stackAbove(*m_errors);
    column().addWidget(m_phi, 3);
    column().addWidget(m_errors, 8);
    addFitAction();
    showChoices();
}

void ConvergenceView::showChoices()
{
    // Where there is only a message, once is enough.
    const Run *run = workspace().run();
    const bool drawn = run && run->recording.model->dual && !run->recording.model->constraints.empty();
    m_phi->setVisible(showSwitch(*m_showPhi, true) && drawn);
    const bool logTime = showSwitch(*m_logSteps, isDwarfedByAnotherRun(workspace()));
    m_phi->setLogTime(logTime);
    m_errors->setLogTime(logTime);
}

} // namespace qpx
