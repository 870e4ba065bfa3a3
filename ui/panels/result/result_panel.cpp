#include "ui/panels/result/result_panel.h"

#include "core/analysis/steps/rounding.h"
#include "core/problem/number_text.h"
#include "ui/panels/result/offer_button.h"
#include "ui/panels/result/result_view.h"
#include "ui/panels/runs/run_text.h"
#include "ui/style/math_text.h"
#include "ui/style/plain_label.h"
#include "ui/style/text_page.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QStackedWidget>
#include <QToolButton>

namespace qpx {
namespace {

constexpr const char *resultStateKey = "result";
constexpr int answerDigits = 6;

QColor verdictColor(const Run &run, const Theme &theme)
{
    if (!hasVerdict(run))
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

/// So that a point short of the optimum never reads the same as the optimum under it.
int digitsShowingTheError(const Vector &x, const Vector &optimum, Index entries)
{
    constexpr int mostDigits = 12;
    for (int digits = answerDigits; digits <= mostDigits; ++digits) {
        if (vectorText(x, digits, entries) != vectorText(optimum, digits, entries))
            return digits;
    }
    return answerDigits;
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
    , m_offer(new OfferButton(workspace))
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
    heading->addWidget(m_offer, 0, Qt::AlignTop);
    heading->addWidget(flip, 0, Qt::AlignTop);
    m_page->setAccessibleName(tr("Verdict and answer"));
    m_page->column().setSpacing(3);
    m_page->column().addLayout(heading);
    for (PlainLabel *label : {m_answer, m_reason, m_counts})
        m_page->column().addWidget(label);
    for (const auto subject : {ResultTable::Subject::Constraints, ResultTable::Subject::Variables})
        m_tables->addWidget(new ResultView(workspace, subject));

    for (const auto signal : {&Workspace::runsChanged, &Workspace::fractionsChanged, &Workspace::themeChanged})
        connect(&workspace, signal, this, &ResultPanel::refresh);
    connect(&workspace, &Workspace::cursorMoved, this, [this] {
        if (m_byVariable->isChecked())
            refresh();
    });
    workspace.watchViewState(resultStateKey, this, &ResultPanel::refresh);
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
    addAction(tr("Copy the &Table"), this, [this] { table().copy(); });
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

ResultView &ResultPanel::table() const
{
    return *static_cast<ResultView *>(m_tables->currentWidget());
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
    constexpr int fewRows = 3;
    const int rows = 1 + std::min(fewRows, table().model()->rowCount());
    const int forTable = std::min(rows * table().verticalHeader()->defaultSectionSize(), height() / 3);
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
    m_offer->offerFor(*run);

    m_byVariable->setChecked(m_workspace.viewState(resultStateKey).value("variables").toBool());
    m_tables->setCurrentIndex(m_byVariable->isChecked() ? 1 : 0);
    table().refresh(optimum && endsAt(run->recording.result, *optimum) ? optimum : std::nullopt);
    arrange();
}

void ResultPanel::showVerdict(const Run &run)
{
    const Theme &theme = m_workspace.theme();
    const Result &result = run.recording.result;
    m_verdict->setText(verdictText(run));
    QFont strong = theme.font(1.35);
    strong.setWeight(QFont::DemiBold);
    m_verdict->setFont(strong);
    setInk(*m_verdict, verdictColor(run, theme));

    QString reason = reasonText(*run.recording.model, result);
    if (!hasVerdict(run))
        reason =
            result.distance ? tr("So far x is %1 from the optimum.").arg(numberText(*result.distance, 2)) : QString();
    m_reason->showText(reason);
    const QString counts =
        (result.counters.evaluations == 1 ? tr("KOUNT = %1 · %2 evaluation") : tr("KOUNT = %1 · %2 evaluations"))
            .arg(countText(result.counters.sweeps), countText(result.counters.evaluations));
    m_counts->setText(hasVerdict(run) ? QString("IERR = %1 · ").arg(ierr(result.status)) + counts : counts);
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
    const Model &model = *run.recording.model;
    const auto rounded = [&](const Result &point, int digits, const char *star) {
        return line(vectorText(xWithoutRounding(*model.dual, point.x, point.u), digits, mostEntries),
                    numberText(point.objective, digits), star);
    };
    QStringList lines;
    if (model.hasOptimum()) {
        const bool arrived = result.status == Status::Optimal;
        const int digits = arrived ? answerDigits : digitsShowingTheError(result.x, model.exact.x, mostEntries);
        const char *star = arrived ? "" : "*";
        if (!arrived)
            lines << rounded(result, digits, "");
        lines << (optimum ? line(exactVectorText(optimum->x, 2 * mostEntries),
                                 exactNumberText(optimum->objective, answerDigits), star)
                          : rounded(arrived ? result : model.exact, digits, star));
    } else if (model.dual && result.status != Status::Infeasible) {
        lines << rounded(result, answerDigits, "");
    }
    m_answer->showText(lines.join('\n'));
    m_answer->setFont(m_workspace.theme().font(1.05));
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
