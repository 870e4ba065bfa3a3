#include "ui/panels/result/result_panel.h"

#include "core/problem/number_text.h"
#include "ui/panels/result/result_view.h"
#include "ui/style/math_text.h"
#include "ui/style/plain_label.h"
#include "ui/style/text_page.h"

#include <QApplication>
#include <QClipboard>
#include <QPushButton>
#include <QStackedWidget>
#include <QToolButton>

namespace qpx {
namespace {

constexpr const char *resultStateKey = "result";

/// A verdict that nothing will change, even if the run is still going.
bool isSettled(const Run &run)
{
    return run.state == RunState::Finished || run.recording.result.status == Status::Infeasible;
}

QColor verdictColor(const Run &run, const Theme &theme)
{
    if (!isSettled(run))
        return theme.muted;
    switch (run.recording.result.status) {
    case Status::Optimal:
        return theme.good;
    case Status::Approximate:
        return theme.accent;
    case Status::Limit:
        return theme.warning;
    default:
        return theme.bad;
    }
}

} // namespace

ResultPanel::ResultPanel(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_fractions(workspace)
    , m_page(new TextPage(this))
    , m_verdict(new PlainLabel(tr("Verdict")))
    , m_counts(new PlainLabel(tr("Counts")))
    , m_answer(new PlainLabel(tr("x and its objective")))
    , m_reason(new PlainLabel(tr("Reason")))
    , m_remedy(new QPushButton)
    , m_tables(new QStackedWidget(this))
    , m_byVariable(new QAction(tr("List the &Variables"), this))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    addActions();
    auto *flip = new QToolButton;
    flip->setDefaultAction(m_byVariable);
    flip->setAutoRaise(true);
    auto *heading = new QHBoxLayout;
    heading->addWidget(m_verdict, 1);
    heading->addWidget(flip, 0, Qt::AlignTop);
    m_page->setAccessibleName(tr("Verdict and answer"));
    m_page->column().setSpacing(3);
    m_page->column().addLayout(heading);
    for (PlainLabel *label : {m_answer, m_reason, m_counts})
        m_page->column().addWidget(label);
    m_page->column().addWidget(m_remedy, 0, Qt::AlignLeft);
    m_remedy->setObjectName("remedy");
    m_remedy->hide();
    for (const auto subject : {ResultTable::Subject::Constraints, ResultTable::Subject::Variables})
        m_tables->addWidget(new ResultView(workspace, subject));

    connect(m_remedy, &QPushButton::clicked, this, &ResultPanel::applyRemedy);
    for (const auto signal : {&Workspace::runsChanged, &Workspace::fractionsChanged, &Workspace::themeChanged})
        connect(&workspace, signal, this, &ResultPanel::refresh);
    connect(&workspace, &Workspace::viewStateChanged, this, [this](const QString &key) {
        if (key == QLatin1String(resultStateKey))
            refresh();
    });
}

void ResultPanel::addActions()
{
    m_byVariable->setCheckable(true);
    m_byVariable->setIconText(tr("Variables"));
    m_byVariable->setToolTip(tr("List the variables in place of the constraints"));
    connect(m_byVariable, &QAction::triggered, this, [this](bool on) {
        m_workspace.setViewState(resultStateKey, on ? QJsonObject{{"variables", true}} : QJsonObject());
    });
    addAction(m_byVariable);
    addAction(tr("Copy &x in Full Precision"), this, &ResultPanel::copyAnswer);
    addAction(tr("Copy the &Table"), this, [this] { static_cast<ResultView *>(m_tables->currentWidget())->copy(); });
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void ResultPanel::showEvent(QShowEvent * /*event*/)
{
    refresh();
}

void ResultPanel::resizeEvent(QResizeEvent * /*event*/)
{
    arrange();
}

/// The words get the height that they need, as long as a few rows of the table stay in sight.
void ResultPanel::arrange()
{
    const int forTable = std::min(4 * (fontMetrics().height() + 5), height() / 3);
    const int needed = m_page->column().totalHeightForWidth(width());
    const int forWords = std::min(needed, height() - forTable);
    // A scroll bar that is not needed can make itself needed, by narrowing the text.
    m_page->setVerticalScrollBarPolicy(forWords < needed ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    m_page->setGeometry(0, 0, width(), forWords);
    constexpr int indent = 7; // Puts the first column under the words.
    m_tables->setGeometry(indent, forWords, width() - indent, height() - forWords);
}

void ResultPanel::refresh()
{
    const Run *run = m_workspace.run();
    if (!isVisible() || !run)
        return;
    const std::optional<ExactPoint> optimum = m_fractions.optimum();
    showVerdict(*run);
    showAnswer(*run, optimum);
    offerRemedy(*run);

    // Where rows depend on each other, another u is optimal too, and the fractions would not be this run's.
    constexpr double sameMultiplier = 1e-6;
    const Result &result = run->recording.result;
    bool reached = optimum && result.status == Status::Optimal;
    for (Index i = 0; reached && i < result.u.size(); ++i)
        reached = std::abs(optimum->u[i].value - result.u(i)) <= sameMultiplier * result.u.cwiseAbs().maxCoeff();
    m_byVariable->setChecked(m_workspace.viewState(resultStateKey).value("variables").toBool());
    m_tables->setCurrentIndex(m_byVariable->isChecked() ? 1 : 0);
    static_cast<ResultView *>(m_tables->currentWidget())->refresh(reached ? optimum : std::nullopt);
    arrange();
}

void ResultPanel::showVerdict(const Run &run)
{
    const Theme &theme = m_workspace.theme();
    const Result &result = run.recording.result;
    const QString halted = run.state == RunState::Cancelled ? tr("Cancelled") : tr("Paused");
    const QString unsettled = run.state == RunState::Running ? tr("Solving…") : halted;
    m_verdict->setText(isSettled(run) ? statusText(result.status) : unsettled);
    QFont strong = theme.font(1.35);
    strong.setWeight(QFont::DemiBold);
    m_verdict->setFont(strong);
    setInk(*m_verdict, verdictColor(run, theme));

    QString reason = sentenceText(result.reason);
    if (!isSettled(run))
        reason =
            result.distance ? tr("So far x is %1 from the optimum.").arg(numberText(*result.distance, 2)) : QString();
    m_reason->showText(reason);
    const QString counts = tr("KOUNT = %1 · %2 evaluations")
                               .arg(countText(result.counters.sweeps), countText(result.counters.evaluations));
    m_counts->setText(isSettled(run) ? QString("IERR = %1 · ").arg(ierr(result.status)) + counts : counts);
    for (PlainLabel *label : {m_reason, m_counts}) {
        label->setFont(theme.font(0.95));
        setInk(*label, theme.muted);
    }
}

void ResultPanel::showAnswer(const Run &run, const std::optional<ExactPoint> &optimum)
{
    constexpr Index mostEntries = 3;
    const Result &result = run.recording.result;
    const auto line = [](const QString &x, const QString &objective, const char *star) {
        return QString("x%1\u00a0=\u00a0%2    Q%1\u00a0=\u00a0%3").arg(star, x, objective);
    };
    QStringList lines;
    if (result.x.size() > 0 && result.status != Status::Infeasible && (!optimum || result.status != Status::Optimal)) {
        lines << line(vectorText(result.x, 6, mostEntries), numberText(result.objective, 6), "");
    }
    if (optimum) {
        lines << line(exactVectorText(optimum->x, 2 * mostEntries), exactNumberText(optimum->objective, 6),
                      lines.isEmpty() ? "" : "*");
    }
    m_answer->showText(lines.join('\n'));
    m_answer->setFont(m_workspace.theme().font(1.05));
}

void ResultPanel::offerRemedy(const Run &run)
{
    const Result &result = run.recording.result;
    QString text;
    QString explanation;
    if (result.flatness && !result.flatness->indefinite) {
        const bool adds = run.recording.model->problem->sense == Sense::Minimize;
        text = (adds ? tr("Add %1·I to C") : tr("Subtract %1·I from C")).arg(numberText(result.flatness->shift));
        explanation = tr("Makes C definite. The problem changes slightly, and Undo takes that back.");
    } else if (!result.conflict.empty()) {
        text = tr("Select the conflict");
        explanation = tr("Lights the constraints that cannot hold together in every view.");
    } else if (run.recording.model->hasOptimum() && result.status != Status::Optimal) {
        text = tr("Finish exactly");
        explanation = tr("Goes on from the step at the cursor with the active-set method.");
    }
    m_remedy->setText(text);
    m_remedy->setToolTip(explanation);
    m_remedy->setHidden(text.isEmpty());
}

void ResultPanel::applyRemedy()
{
    if (m_workspace.runner().behind())
        return; // The offer was for another problem.
    const Result &result = m_workspace.run()->recording.result;
    if (result.flatness) {
        Problem problem = *m_workspace.problem();
        problem.C.diagonal().array() += problem.senseSign() * result.flatness->shift;
        m_workspace.editProblem(std::move(problem), tr("Make C definite"));
    } else if (!result.conflict.empty()) {
        m_workspace.select(result.conflict);
    } else {
        m_workspace.finishExactly();
    }
}

void ResultPanel::copyAnswer() const
{
    if (!m_workspace.run())
        return;
    QStringList entries;
    for (const double value : m_workspace.run()->recording.result.x)
        entries << QString::fromStdString(exactText(value));
    QApplication::clipboard()->setText('[' + entries.join(", ") + ']');
    emit m_workspace.notice(tr("Copied x in full precision"));
}

} // namespace qpx
