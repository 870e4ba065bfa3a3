#include "ui/panels/diagnosis/finding_card.h"

#include "ui/panels/runs/show_run.h"
#include "ui/style/plain_label.h"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace qpx {

FindingCard::FindingCard(Workspace &workspace, Finding finding, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_finding(std::move(finding))
{
    setAccessibleName(QString::fromStdString(m_finding.title));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(11, 1, 6, 5);
    layout->setSpacing(3);
    layout->addLayout(makeTitleRow());
    auto *text = new PlainLabel(tr("Finding"), this);
    text->setText(QString::fromStdString(m_finding.text));
    layout->addWidget(text);
    for (const Remedy &remedy : m_finding.remedies)
        layout->addLayout(makeRemedyRow(remedy));
    connect(&workspace, &Workspace::themeChanged, this, qOverload<>(&QWidget::update));
}

QLayout *FindingCard::makeTitleRow()
{
    auto *row = new QHBoxLayout;
    auto *title = new PlainLabel(tr("Title"), this);
    title->setText(QString::fromStdString(m_finding.title));
    QFont bold;
    bold.setWeight(QFont::DemiBold);
    title->setFont(bold);
    row->addWidget(title, 1);
    if (m_finding.constraints.empty())
        return row;

    auto *light = new QToolButton(this);
    light->setText(tr("Light up"));
    light->setAccessibleName(tr("Light up the constraints"));
    light->setToolTip(tr("Select these constraints in every view"));
    light->setCheckable(true);
    light->setAutoRaise(true);
    const auto followSelection = [this, light] { light->setChecked(m_workspace.selection() == m_finding.constraints); };
    followSelection();
    connect(&m_workspace, &Workspace::highlightChanged, this, followSelection);
    connect(light, &QToolButton::clicked, this,
            [this](bool lit) { m_workspace.select(lit ? m_finding.constraints : std::vector<Index>()); });
    row->addWidget(light);
    return row;
}

QLayout *FindingCard::makeRemedyRow(const Remedy &remedy)
{
    const QString action = QString::fromStdString(remedy.action);
    auto *words = new PlainLabel(tr("Remedy"), this);
    words->setText(action + ". " + QString::fromStdString(remedy.outcome));
    auto *button = new QToolButton(this);
    button->setText(tr("Apply"));
    button->setAccessibleName(action);
    button->setToolTip(tr("Start this as a new run, beside the present one"));
    connect(button, &QToolButton::clicked, this, [&workspace = m_workspace, plan = remedy.plan] {
        showRun(workspace, plan);
        emit workspace.viewRequested("runs");
    });

    auto *row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(button);
    row->addWidget(words, 1);
    return row;
}

void FindingCard::paintEvent(QPaintEvent * /*event*/)
{
    constexpr int stripeWidth = 3;
    const Theme &theme = m_workspace.theme();
    const QColor color = m_finding.isHopeless() ? theme.bad : m_finding.isTrouble() ? theme.warning : theme.muted;
    QPainter painter(this);
    painter.fillRect(rect(), withAlpha(color, 0.07));
    painter.fillRect(QRect(0, 0, stripeWidth, height()), color);
}

} // namespace qpx
