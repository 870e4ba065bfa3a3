#include "ui/plots/region/hand/hand_actions.h"

#include "core/problem/edits.h"
#include "ui/plots/region/edge_painting.h"

#include <QAction>

#include <algorithm>

namespace qpx {
namespace {

void flipIfPossible(Problem &problem, const Constraint &constraint)
{
    if (canFlip(problem, constraint))
        flipConstraint(problem, constraint);
}

void switchOver(Problem &problem, const Constraint &constraint)
{
    if (constraint.enabled)
        problem.switchedOff.insert(constraint.origin);
    else
        problem.switchedOff.erase(constraint.origin);
}

} // namespace

HandActions::HandActions(HandPlot &plot, PlotPanel &view)
    : QObject(&view)
    , m_plot(plot)
    , m_workspace(plot.workspace())
    , m_view(view)
{
    addSelectionActions();
    view.addSeparator();
    addGripActions();
    view.addSeparator();
    m_draw = addTool(HandPlot::Tool::Draw,
                     {tr("Draw a Constraint"), tr("Drag a line to add a constraint; or drag with Shift at any time"),
                      tr("Draw"), Qt::Key_D});
    m_step = addTool(HandPlot::Tool::Step,
                     {tr("Choose the Steps by Clicking"),
                      tr("Click constraints to choose each next coordinate; or click with Shift at any time"),
                      tr("Step by hand"), Qt::Key_H});
    for (const auto signal : {&Workspace::gestureEnded, &Workspace::problemChanged, &Workspace::highlightChanged})
        connect(&m_workspace, signal, this, &HandActions::refresh);
}

template <typename Act>
QAction *HandActions::add(const ActionText &text, Act act)
{
    QAction *action = m_view.addCommand(text);
    connect(action, &QAction::triggered, this, act);
    return action;
}

QAction *HandActions::addTool(HandPlot::Tool tool, const ActionText &text)
{
    QAction *action = add(text, [this, tool](bool on) {
        m_plot.setTool(on ? tool : HandPlot::Tool::Move);
        m_plot.setFocus();
        // From the answer no step would move.
        if (m_plot.tool() == HandPlot::Tool::Step && m_workspace.cursorIsAtAnswer())
            m_workspace.setCursor(0);
    });
    action->setCheckable(true);
    connect(&m_plot, &HandPlot::handChanged, action,
            [this, action, tool] { action->setChecked(m_plot.tool() == tool); });
    return action;
}

void HandActions::addSelectionActions()
{
    m_selectors << add({tr("Select the Next Constraint"), {}, {}, Qt::Key_N}, [this] { selectNeighbour(1); });
    m_selectors << add({tr("Select the Previous Constraint"), {}, {}, Qt::SHIFT | Qt::Key_N},
                       [this] { selectNeighbour(-1); });
    m_stepAlong = add({tr("Step Along This Constraint"),
                       tr("Take the selected constraint's multiplier as the next coordinate"),
                       {},
                       Qt::Key_S},
                      [this] { m_workspace.stepAlong(m_workspace.selection().front()); });
    m_flip = add({tr("Flip"), tr("Allow the other side of the selected constraint"), {}, Qt::Key_F},
                 [this] { editSelection(tr("Flip a constraint"), flipIfPossible); });
    m_switch = add({tr("Switch Off"),
                    tr("Keep the selected constraint in the text, without effect; or switch it on again"),
                    {},
                    Qt::Key_O},
                   [this] { editSelection(tr("Switch a constraint off or on"), switchOver); });
    m_delete = add({tr("Delete"), tr("Delete the selected constraint"), {}, Qt::Key_Delete}, [this] {
        editSelection(tr("Delete a constraint"), removeConstraint);
        m_workspace.hover({});
        m_workspace.select({});
    });
}

void HandActions::addGripActions()
{
    const auto addGrip = [this](const QString &text, Qt::Key key, Grip::Kind kind) {
        m_grips << add({text, tr("%1 with the arrow keys").arg(Grip{kind}.title()), {}, key},
                       [this, kind] { m_plot.takeByKeyboard(kind); });
    };
    addGrip(tr("Move a Constraint"), Qt::Key_M, Grip::Kind::Edge);
    addGrip(tr("Turn a Constraint"), Qt::Key_T, Grip::Kind::Turn);
    addGrip(tr("Move a Vertex"), Qt::Key_V, Grip::Kind::Vertex);
    addGrip(tr("Move the Unconstrained Optimum"), Qt::Key_P, Grip::Kind::FreeMinimum);
    addGrip(tr("Reshape the Contours"), Qt::Key_C, Grip::Kind::ContourAxis);
    addGrip(tr("Add a Constraint"), Qt::Key_A, Grip::Kind::NewEdge);
}

void HandActions::selectNeighbour(Index by)
{
    const Index count = m_workspace.model() ? std::ssize(m_workspace.model()->constraints) : 0;
    if (count == 0)
        return;
    const std::vector<Index> &selection = m_workspace.selection();
    const Index from = !selection.empty() ? selection.back() : by > 0 ? -1 : 0;
    m_workspace.select({(from + by + count) % count});
}

void HandActions::editSelection(const QString &description, void (*edit)(Problem &, const Constraint &))
{
    // From the last, so that deleting one renumbers none that is still to come.
    std::vector<Index> selection = m_workspace.selection();
    std::ranges::sort(selection, std::greater{});
    const std::shared_ptr<const Model> model = m_workspace.model();
    Problem problem = *model->problem;
    for (const Index i : selection)
        edit(problem, model->constraints[i]);
    m_plot.editInPlace(std::move(problem), description);
}

void HandActions::refresh()
{
    const std::shared_ptr<const Model> &model = m_workspace.model();
    // During a gesture the model lags behind the problem, and an edit made from it would undo part of the drag.
    const bool current = model && !m_workspace.fault() && !m_workspace.runner().behind() && !m_workspace.inGesture();
    const Constraint *selected =
        current && !m_workspace.selection().empty() ? &model->constraints[m_workspace.selection().front()] : nullptr;
    m_stepAlong->setEnabled(selected && selected->enabled && model->dual);
    m_flip->setEnabled(selected && canFlip(*model->problem, *selected));
    m_switch->setEnabled(selected != nullptr);
    m_switch->setText(selected && !selected->enabled ? tr("Switch On") : tr("Switch Off"));
    m_delete->setEnabled(selected != nullptr);

    const bool shown = !m_plot.isHidden();
    const bool draggable = shown && m_workspace.problem()->variableCount() == 2;
    for (QAction *action : m_grips + QList{m_draw}) {
        action->setVisible(draggable);
        action->setEnabled(!m_workspace.fault());
    }
    m_step->setVisible(shown);
    if ((m_draw->isChecked() && !draggable) || (m_step->isChecked() && !shown))
        m_plot.setTool(HandPlot::Tool::Move);
}

} // namespace qpx
