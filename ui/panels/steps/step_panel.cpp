#include "ui/panels/steps/step_panel.h"

#include "core/analysis/steps/rounding.h"
#include "ui/panels/steps/step_sentence.h"
#include "ui/plots/step/step_plot.h"
#include "ui/style/math_text.h"
#include "ui/style/plain_label.h"
#include "ui/style/text_page.h"

namespace qpx {
namespace {

/// "x = (2, 1.5)", or "x ≈ (2, 1.5)" where digits are left out.
QString roundedEquation(const QString &name, const Vector &vector, Index mostEntries)
{
    constexpr int shownDigits = 4, reliableDigits = 12;
    const QString shown = vectorText(vector, shownDigits, mostEntries);
    return name + (shown == vectorText(vector, reliableDigits, mostEntries) ? " = " : " ≈ ") + shown;
}

} // namespace

StepPanel::StepPanel(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_fractions(workspace)
    , m_sentence(new PlainLabel(tr("The step in words")))
    , m_arithmetic(new PlainLabel(tr("Its arithmetic")))
    , m_point(new PlainLabel(tr("The point reached")))
    , m_stop(new PlainLabel(tr("Why the run ends")))
    , m_plot(new StepPlot(workspace))
{
    auto *page = new TextPage;
    page->setAccessibleName(tr("This step"));
    for (PlainLabel *label : {m_sentence, m_arithmetic, m_point, m_stop})
        page->column().addWidget(label);
    page->column().addStretch();
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(page, 11);
    row->addWidget(m_plot, 10);

    connect(&workspace, &Workspace::cursorMoved, this, &StepPanel::refresh);
    connect(&workspace, &Workspace::fractionsChanged, this, &StepPanel::refresh);
    connect(&workspace, &Workspace::themeChanged, this, &StepPanel::dress);
    dress();
}

void StepPanel::showEvent(QShowEvent * /*event*/)
{
    refresh();
}

void StepPanel::dress()
{
    const Theme &theme = m_workspace.theme();
    m_sentence->setFont(theme.font(1.1));
    for (PlainLabel *label : {m_arithmetic, m_point, m_stop})
        label->setFont(theme.font(0.95));
    setInk(*m_arithmetic, theme.muted);
    setInk(*m_stop, theme.accent);
}

void StepPanel::refresh()
{
    const Run *run = m_workspace.run();
    if (!isVisible() || !run)
        return;
    const std::int64_t cursor = m_workspace.cursor();
    m_plot->setVisible(m_workspace.iterate() != nullptr);
    m_sentence->setText(stepSentence(m_workspace, m_fractions));
    m_arithmetic->showText(stepArithmetic(m_workspace, m_fractions));
    m_point->showText(pointText());
    m_stop->showText(cursor > 0 && cursor == run->recording.result.counters.steps ? stopSentence(*run) : QString());
}

QString StepPanel::pointText() const
{
    constexpr Index mostEntries = 4;
    const Iterate *point = m_workspace.iterate();
    if (!point)
        return {};
    const Recording &recording = m_workspace.run()->recording;
    std::optional<ExactPoint> exact = m_fractions.point(m_workspace.cursor());
    if (!exact && m_workspace.cursor() == recording.result.counters.steps) {
        if (std::optional<ExactPoint> optimum = m_fractions.optimum(); optimum && endsAt(recording.result, *optimum))
            exact = std::move(optimum);
    }
    QString x = exact ? "x = " + exactVectorText(exact->x, mostEntries)
                      : roundedEquation("x", xWithoutRounding(*recording.model->dual, point->x, point->u), mostEntries);
    if (point->u.size() == 0 || point->u.size() > 2 * mostEntries)
        return x;
    return (exact ? "u = " + exactVectorText(exact->u, 2 * mostEntries)
                  : roundedEquation("u", point->u, 2 * mostEntries))
           + '\n' + x;
}

} // namespace qpx
