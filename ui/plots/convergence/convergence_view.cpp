#include "ui/plots/convergence/convergence_view.h"

#include "ui/plots/convergence/error_plot.h"
#include "ui/plots/convergence/phi_plot.h"

#include <QAction>
#include <QVBoxLayout>

namespace qpx {

ConvergenceView::ConvergenceView(Workspace &workspace, QWidget *parent)
    : PlotPanel(workspace, "convergence", parent)
    , m_phi(new PhiPlot(workspace, this))
    , m_errors(new ErrorPlot(workspace, this))
    , m_showPhi(addSwitch(tr("Show φ"), {}, tr("The dual function, above the errors")))
    , m_logSteps(addSwitch(tr("Steps on a Log Scale"), {}, tr("Gives the start of a long run more room")))
{
    m_phi->stackAbove(*m_errors);
    column().addWidget(m_phi, 3);
    column().addWidget(m_errors, 8);
    connect(m_showPhi, &QAction::triggered, this, [this](bool on) { choose("phi", on); });
    connect(m_logSteps, &QAction::triggered, this, [this](bool on) {
        choose("logTime", on);
        m_errors->refit();
    });
    addFitAction();
    showChoices();
}

void ConvergenceView::showChoices()
{
    // Where there is only a message, once is enough.
    const Run *run = workspace().run();
    const bool drawn = run && run->recording.model->dual && !run->recording.model->constraints.empty();
    m_showPhi->setChecked(choice("phi").toBool(true));
    m_phi->setVisible(drawn && m_showPhi->isChecked());
    m_logSteps->setChecked(choice("logTime").toBool());
    m_phi->setLogTime(m_logSteps->isChecked());
    m_errors->setLogTime(m_logSteps->isChecked());
}

} // namespace qpx
