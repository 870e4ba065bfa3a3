#include "ui/panels/diagnosis/finding_card.h"

#include "ui/panels/runs/show_run.h"
#include "ui/style/math_text.h"
#include "ui/style/plain_label.h"

#include <QBoxLayout>
#include <QEvent>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace qpx {

namespace {

/// An exported figure hides buttons; the outcome beside this one then says what was tried.
class RemedyButton : public QPushButton
{
public:
    RemedyButton(QLabel &outcome, QWidget *parent)
        : QPushButton(parent)
        , m_outcome(outcome)
    {
    }

protected:
    bool event(QEvent *event) override
    {
        if (event->type() == QEvent::HideToParent && !m_outcome.text().startsWith(accessibleName()))
            m_outcome.setText(accessibleName() + ". " + m_outcome.text());
        return QPushButton::event(event);
    }

private:
    QLabel &m_outcome;
};

} // namespace

FindingCard::FindingCard(Workspace &workspace, Finding finding, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_finding(std::move(finding))
{
    setAccessibleName(QString::fromStdString(m_finding.title));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(11, 3, 6, 7);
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
    auto *outcome = new PlainLabel(tr("Outcome"), this);
    outcome->setText(QString::fromStdString(remedy.outcome));
    outcome->setForegroundRole(QPalette::PlaceholderText);

    const QString action = QString::fromStdString(remedy.action);
    const int widest = fontMetrics().averageCharWidth() * 40; // A constraint's name may be of any length.
    auto *button = new RemedyButton(*outcome, this);
    button->setText(fontMetrics().elidedText(action, Qt::ElideRight, widest).replace('&', "&&"));
    button->setAccessibleName(action);
    button->setToolTip(plainToolTip(tr("%1, as a new run beside this one").arg(action)));
    connect(button, &QPushButton::clicked, this, [this, plan = remedy.plan] { apply(plan); });

    auto *row = new QVBoxLayout;
    row->setContentsMargins(0, 3, 0, 0);
    row->setSpacing(1);
    row->addWidget(button, 0, Qt::AlignLeft);
    row->addWidget(outcome);
    return row;
}

void FindingCard::apply(const Plan &plan)
{
    showRun(m_workspace, plan);
    emit m_workspace.viewRequested("runs");
}

void FindingCard::paintEvent(QPaintEvent * /*event*/)
{
    constexpr int stripeWidth = 3;
    const Theme &theme = m_workspace.theme();
    const bool hopeless = m_finding.kind <= Finding::Kind::Infeasible;
    const QColor color = hopeless ? theme.bad : m_finding.isTrouble() ? theme.warning : theme.muted;
    QPainter painter(this);
    painter.fillRect(rect(), withAlpha(color, 0.07));
    painter.fillRect(QRect(0, 0, stripeWidth, height()), color);
}

} // namespace qpx
