#include "ui/panels/timeline/solver_state.h"

#include "ui/panels/runs/run_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace qpx {
namespace {

QString solverButtonText(RunState state)
{
    switch (state) {
    case RunState::Running:
        return SolverState::tr("Pause");
    case RunState::Paused:
        return SolverState::tr("Go on");
    case RunState::RecordFull:
        return SolverState::tr("Go on unrecorded");
    case RunState::Cancelled:
    case RunState::Finished:
        break;
    }
    return SolverState::tr("Solve again");
}

} // namespace

SolverState::SolverState(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_words(new QLabel)
    , m_toggle(new QToolButton)
    , m_cancel(new QToolButton)
{
    auto *line = new QHBoxLayout(this);
    line->setContentsMargins({});
    line->addWidget(m_words);
    line->addWidget(m_toggle);
    line->addWidget(m_cancel);
    m_cancel->setText(tr("Cancel"));
    constexpr int patienceMilliseconds = 300;
    m_patience.setSingleShot(true);
    m_patience.setInterval(patienceMilliseconds);

    Runner *runner = &workspace.runner();
    connect(m_cancel, &QToolButton::clicked, runner, &Runner::cancel);
    connect(m_toggle, &QToolButton::clicked, runner,
            [runner] { runner->running() ? runner->pause() : runner->resume(); });
    connect(&workspace, &Workspace::themeChanged, this, &SolverState::refresh);
    connect(runner, &Runner::activityChanged, this, &SolverState::refresh);
    connect(&m_patience, &QTimer::timeout, this, &SolverState::refresh);
    hide();
    refresh();
}

void SolverState::refresh()
{
    const Runner &runner = m_workspace.runner();
    if (!std::exchange(m_running, runner.running()) && m_running && isHidden())
        m_patience.start();
    RunState state = RunState::Running;
    if (!m_running)
        state = runner.behind() ? RunState::Cancelled : runner.current()->state;

    m_words->setText(runStateText(state));
    setInk(*m_words, m_workspace.theme().warning);
    m_toggle->setText(solverButtonText(state));
    m_cancel->setHidden(state == RunState::Cancelled);
    setHidden(state == RunState::Finished || (m_running && m_patience.isActive()));
}

} // namespace qpx
