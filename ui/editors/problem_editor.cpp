#include "ui/editors/problem_editor.h"

#include "ui/editors/algebra/algebra_page.h"
#include "ui/editors/tables/matrices_page.h"

#include <QAction>
#include <QTabBar>

namespace qpx {
namespace {

constexpr const char *problemEditorKey = "problem";

/// Pages of printed coefficients say less than the tables do.
bool opensOnMatrices(const Workspace &workspace)
{
    constexpr qsizetype longestRead = 8000;
    return !workspace.text() || workspace.text()->size() > longestRead;
}

} // namespace

ProblemEditor::ProblemEditor(Workspace &workspace, QWidget *parent)
    : QTabWidget(parent)
    , m_workspace(workspace)
{
    auto *algebra = new AlgebraPage(workspace);
    m_algebra = algebra;
    m_matrices = new MatricesPage(workspace);
    setDocumentMode(true);
    setAccessibleName(tr("Problem"));
    tabBar()->setAccessibleName(tr("Form of the problem"));
    tabBar()->setDrawBase(false);
    addTab(m_algebra, tr("Algebra"));
    addTab(m_matrices, tr("Matrices"));

    const auto turnTo = [this](QWidget *page) {
        emit m_workspace.viewRequested(problemEditorKey);
        setCurrentWidget(page);
        page->setFocus();
    };
    addAction(tr("&Algebra"), this, [this, turnTo] { turnTo(m_algebra); });
    addAction(tr("&Matrices"), this, [this, turnTo] { turnTo(m_matrices); });
    connect(algebra, &AlgebraPage::matricesRequested, this, [this, turnTo] { turnTo(m_matrices); });
    for (QAction *action : m_matrices->actions()) {
        // From the menu, an action works on cells that can be seen.
        connect(action, &QAction::triggered, this, [this] { setCurrentWidget(m_matrices); });
        addAction(action);
    }

    showChosenTab();
    connect(this, &QTabWidget::currentChanged, this, &ProblemEditor::rememberTab);
    connect(&workspace, &Workspace::loaded, this, &ProblemEditor::showChosenTab);
    workspace.watchViewState(problemEditorKey, this, &ProblemEditor::showChosenTab);
}

void ProblemEditor::showChosenTab()
{
    const QJsonValue tab = m_workspace.viewState(problemEditorKey).value("tab");
    setCurrentWidget((tab.isString() ? tab == "matrices" : opensOnMatrices(m_workspace)) ? m_matrices : m_algebra);
}

void ProblemEditor::rememberTab()
{
    const bool matrices = currentWidget() == m_matrices;
    const bool usual = matrices == opensOnMatrices(m_workspace);
    m_workspace.setViewState(problemEditorKey,
                             usual ? QJsonObject() : QJsonObject{{"tab", matrices ? "matrices" : "algebra"}});
}

} // namespace qpx
