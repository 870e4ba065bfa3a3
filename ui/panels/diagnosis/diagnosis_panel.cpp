#include "ui/panels/diagnosis/diagnosis_panel.h"

#include "ui/panels/diagnosis/early_stop_box.h"
#include "ui/panels/diagnosis/finding_card.h"
#include "ui/panels/runs/run_text.h"
#include "ui/style/math_text.h"
#include "ui/style/plain_label.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace qpx {
namespace {

constexpr int diagnosisPatienceMilliseconds = 1000;
/// A run that is under way is examined again once it is this many times longer.
constexpr std::int64_t growthBetweenDiagnoses = 4;

/// "2 (labour)", to follow the word "constraint".
Wording windowWording(const std::shared_ptr<const Model> &model)
{
    return {[model](Index i) {
                const QString text = constraintText(*model, i);
                return text.mid(text.indexOf(QString::number(i + 1))).toStdString();
            },
            [](double value, int digits) { return numberText(value, digits).toStdString(); },
            [model](const Result &result) { return reasonText(*model, result).toStdString(); }};
}

} // namespace

DiagnosisPanel::DiagnosisPanel(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_scroll(new QScrollArea(this))
{
    m_scroll->setAccessibleName(tr("Findings"));
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroll->setBackgroundRole(QPalette::Base);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_scroll, 1);
    layout->addWidget(new EarlyStopBox(workspace, this));
    present(tr("Examining the run…"), {});

    m_patience.setSingleShot(true);
    m_patience.setInterval(diagnosisPatienceMilliseconds);
    connect(&m_patience, &QTimer::timeout, this, &DiagnosisPanel::examine);
    connect(&workspace, &Workspace::runsChanged, this, &DiagnosisPanel::followRun);
    connect(&workspace, &Workspace::gestureEnded, this, &DiagnosisPanel::followRun);
    connect(&m_job, &Job::failed, this, [this](const QString &message) { present(message, {}); });
}

void DiagnosisPanel::showEvent(QShowEvent * /*event*/)
{
    followRun();
}

void DiagnosisPanel::followRun()
{
    const Run *run = m_workspace.run();
    if (!run)
        return;
    if (m_subject.model.lock() != run->recording.model || m_subject.plan != run->plan) {
        m_job.cancel();
        m_subject = {run->recording.model, run->plan, -1, false};
        m_scroll->widget()->setEnabled(false); // Its remedies are another run's.
    }
    const std::int64_t steps = run->recording.result.counters.steps;
    if (steps == m_subject.steps && run->recording.finished == m_subject.finished)
        return;
    if (run->state != RunState::Running)
        examine();
    else if (!m_job.busy() && !m_patience.isActive() && steps > growthBetweenDiagnoses * m_subject.steps)
        m_patience.start();
}

void DiagnosisPanel::examine()
{
    m_patience.stop();
    if (!isVisible() || m_workspace.inGesture())
        return;
    const Run &run = *m_workspace.run();
    m_subject.steps = run.recording.result.counters.steps;
    m_subject.finished = run.recording.finished;
    const auto work = [recording = run.recording, plan = run.plan](const std::stop_token &stop) {
        return diagnose(recording, plan, windowWording(recording.model), stop);
    };
    m_job.start(work, [this, sweeps = run.recording.result.counters.sweeps](const Diagnosis &diagnosis) {
        QString summary = QString::fromStdString(diagnosis.summary);
        if (!m_subject.finished)
            summary = tr("%1 The run is at sweep %2.").arg(summary, countText(sweeps));
        present(summary, diagnosis.findings);
    });
}

void DiagnosisPanel::present(const QString &summary, const std::vector<Finding> &findings)
{
    auto *page = new QWidget;
    page->setBackgroundRole(QPalette::Base);
    page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred); // A long name must not widen it.
    auto *layout = new QVBoxLayout(page);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->setSpacing(6);
    auto *label = new PlainLabel(tr("Summary"), page);
    label->setText(summary);
    layout->addWidget(label);
    for (const Finding &finding : findings)
        layout->addWidget(new FindingCard(m_workspace, finding, page));
    layout->addStretch();
    m_scroll->setWidget(page);
}

} // namespace qpx
