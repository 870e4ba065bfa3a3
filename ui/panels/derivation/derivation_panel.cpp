#include "ui/panels/derivation/derivation_panel.h"

#include "ui/panels/derivation/bounds_plot.h"
#include "ui/panels/derivation/checklist.h"
#include "ui/panels/derivation/derivation.h"
#include "ui/panels/derivation/price_plot.h"
#include "ui/sheet/sheet_view.h"
#include "ui/style/math_text.h"

#include <QBoxLayout>

namespace qpx {

DerivationPanel::DerivationPanel(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_fractions(workspace)
    , m_formulas(new SheetView(workspace, [this](Sheet &sheet) { writeFormulas(sheet); }))
    , m_conditions(new SheetView(workspace, [this](Sheet &sheet) { writeConditions(sheet); }))
{
    m_formulas->setObjectName("formulas");
    m_formulas->setAccessibleName(tr("The dual problem, written out"));
    m_conditions->setObjectName("conditions");
    m_conditions->setAccessibleName(tr("Optimality conditions at this step"));
    m_formulas->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_conditions->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto *words = new QVBoxLayout;
    words->addWidget(m_formulas);
    words->addWidget(m_conditions);
    auto *plots = new QVBoxLayout;
    for (Plot *plot : std::initializer_list<Plot *>{new BoundsPlot(workspace), new PricePlot(workspace)}) {
        plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        plots->addWidget(plot);
    }
    auto *columns = new QHBoxLayout(this);
    columns->setContentsMargins({});
    columns->setSpacing(1);
    columns->addLayout(words, 7);
    columns->addLayout(plots, 5);

    for (const auto changed : {&Workspace::runsChanged, &Workspace::fractionsChanged, &Workspace::highlightChanged})
        connect(&workspace, changed, this, &DerivationPanel::requestExcerpt);
    for (const auto changed : {&Workspace::cursorMoved, &Workspace::fractionsChanged})
        connect(&workspace, changed, m_conditions, &SheetView::rewrite);
    connect(&workspace, &Workspace::themeChanged, this, &DerivationPanel::applyTheme);
    connect(&m_job, &Job::failed, &workspace, &Workspace::trouble);
    applyTheme();
}

void DerivationPanel::applyTheme()
{
    constexpr double checklistEms = 9.4; // A heading and four lines.
    m_conditions->setFixedHeight(qRound(checklistEms * Typesetter(m_workspace.theme()).em()));
}

void DerivationPanel::showEvent(QShowEvent * /*event*/)
{
    requestExcerpt();
}

void DerivationPanel::requestExcerpt()
{
    if (!isVisible() || !m_workspace.run())
        return;
    const Request request{m_workspace.run()->recording.model, m_workspace.fractions(), m_workspace.selection()};
    if (std::exchange(m_request, request) == request)
        return;
    m_job.start(
        [request](const std::stop_token &) { return excerptOf(*request.model, request.fractions, request.selection); },
        [this, model = request.model](Excerpt excerpt) {
            m_model = model;
            m_excerpt = std::move(excerpt);
            m_formulas->rewrite();
        });
}

void DerivationPanel::writeFormulas(Sheet &sheet) const
{
    if (!m_model)
        return;
    sheet.heading(tr("The dual problem"), 1);
    writeDual(sheet, *m_model, m_excerpt);
    sheet.heading(tr("The problem it comes from"), 1);
    writeStandardForm(sheet, *m_model, m_excerpt);
}

void DerivationPanel::writeConditions(Sheet &sheet) const
{
    const Iterate *point = m_workspace.iterate();
    if (!point) {
        sheet.remark(tr("There is no iterate at which to check the optimality conditions."));
        return;
    }
    sheet.heading(tr("Optimality conditions at step %1").arg(countText(m_workspace.cursor())), 1);
    writeChecklist(sheet, *m_workspace.run()->recording.model, *point, m_fractions.point(m_workspace.cursor()));
}

} // namespace qpx
