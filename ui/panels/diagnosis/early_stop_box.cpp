#include "ui/panels/diagnosis/early_stop_box.h"

#include "core/analysis/diagnosis/after_sweeps.h"
#include "core/analysis/steps/rounding.h"
#include "ui/style/math_text.h"
#include "ui/style/plain_label.h"

#include <QBoxLayout>
#include <QSpinBox>
#include <QToolButton>

namespace qpx {
namespace {

constexpr int usualControllerSweeps = 10;
constexpr int mostControllerSweeps = 1'000'000;
constexpr const char *earlyStopKey = "diagnosis";

} // namespace

EarlyStopBox::EarlyStopBox(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_sweeps(new QSpinBox(this))
    , m_go(new QToolButton(this))
    , m_answer(new PlainLabel(tr("After that many sweeps"), this))
{
    connect(&m_job, &Job::failed, &workspace, &Workspace::trouble);
    m_sweeps->setRange(0, mostControllerSweeps);
    m_sweeps->setAccessibleName(tr("Sweeps before the controller stops"));
    m_go->setText(tr("Go there"));
    m_go->setAccessibleName(tr("Move the cursor to that sweep"));
    m_go->setAutoRaise(true);
    auto *question = new QLabel(tr("If stopped after sweep"), this);
    question->setToolTip(tr("A controller has time for only so many sweeps. How wrong is its answer then?"));
    question->setBuddy(m_sweeps);

    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(8, 3, 4, 3);
    row->setSpacing(8);
    row->addWidget(question);
    row->addWidget(m_sweeps);
    row->addWidget(m_answer, 1);
    row->addWidget(m_go);

    readState();
    connect(m_sweeps, &QSpinBox::valueChanged, this, [this](int sweeps) {
        m_workspace.setViewState(earlyStopKey,
                                 sweeps == usualControllerSweeps ? QJsonObject() : QJsonObject{{"sweeps", sweeps}});
        refresh();
    });
    connect(m_go, &QToolButton::clicked, this, [this] { m_workspace.setCursor(m_position); });
    connect(&workspace, &Workspace::loaded, this, &EarlyStopBox::readState);
    connect(&workspace, &Workspace::runsChanged, this, &EarlyStopBox::refresh);
}

void EarlyStopBox::readState()
{
    const QSignalBlocker quiet(m_sweeps);
    m_sweeps->setValue(m_workspace.viewState(earlyStopKey)["sweeps"].toInt(usualControllerSweeps));
}

void EarlyStopBox::showEvent(QShowEvent * /*event*/)
{
    refresh();
}

void EarlyStopBox::refresh()
{
    const Run *run = m_workspace.run();
    if (!isVisible() || !run)
        return;
    if (m_model.lock() == run->recording.model && m_plan == run->plan && m_askedSweeps == m_sweeps->value())
        return;
    m_model = run->recording.model;
    m_plan = run->plan;
    m_askedSweeps = m_sweeps->value();
    m_job.cancel();
    setEnabled(run->recording.model->dual != nullptr);
    if (!run->recording.model->dual) {
        m_answer->setText(tr("No sweep can be made."));
        return;
    }
    m_job.start([recording = run->recording, plan = m_plan, sweeps = m_askedSweeps](
                    const std::stop_token &stop) { return iterateAfterSweeps(recording, plan, sweeps, stop); },
                [this, model = run->recording.model](const Iterate &point) { present(*model, point); });
}

void EarlyStopBox::present(const Model &model, const Iterate &point)
{
    constexpr int digits = 2;
    const Sample &sample = point.sample;
    m_position = sample.position;
    QStringList sentences;
    if (sample.sweep < m_askedSweeps)
        sentences << tr("The run ends at sweep %1.").arg(countText(sample.sweep));
    if (model.hasOptimum())
        sentences << tr("x is %1 from x*.").arg(numberText(sample.error, digits));
    if (const std::optional<Index> worst = worstViolation(*model.dual, point))
        sentences << tr("%2 is violated most, by %1.")
                         .arg(numberText(std::abs(point.slack(*worst)), digits), constraintText(model, *worst));
    else
        sentences << tr("No constraint is violated.");
    m_answer->setText(sentences.join(' '));
}

} // namespace qpx
