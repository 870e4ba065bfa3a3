#include "ui/plots/region/region_actions.h"

#include "core/problem/edits.h"
#include "ui/plots/region/edge_painting.h"

#include <QAction>

#include <algorithm>

namespace qpx {

RegionActions::RegionActions(HandPlot &plot, QWidget &view)
    : QObject(&view)
    , m_plot(plot)
    , m_workspace(plot.workspace())
    , m_view(view)
{
    addTools();
    addSeparator();
    addSelectionActions();
    addSeparator();
    addGripActions();
    addSeparator();
    addPlaneSwitches();
    addSeparator();
    addDisplaySwitches();

    for (const auto signal : {&Workspace::runsChanged, &Workspace::gestureEnded, &Workspace::problemChanged,
                              &Workspace::highlightChanged, &Workspace::loaded})
        connect(&m_workspace, signal, this, &RegionActions::refresh);
    connect(&m_workspace, &Workspace::viewStateChanged, this, &RegionActions::refresh);
    refresh();
}

QAction *RegionActions::add(const char *name, const QString &text, const QKeySequence &key, const QString &explanation)
{
    auto *action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setStatusTip(explanation);
    action->setToolTip(key.isEmpty() ? explanation
                                     : tr("%1 (%2)").arg(explanation, key.toString(QKeySequence::NativeText)));
    m_view.addAction(action);
    return action;
}

void RegionActions::addSeparator()
{
    add("", {}, {}, {})->setSeparator(true);
}

QAction *RegionActions::addSwitch(const char *name, const QString &text, const QKeySequence &key,
                                  const QString &explanation, const std::function<bool &(RegionSettings &)> &setting)
{
    QAction *action = add(name, text, key, explanation);
    action->setCheckable(true);
    m_switches.emplace_back(action, setting);
    connect(action, &QAction::triggered, this, [this, setting](bool on) {
        RegionSettings settings = RegionSettings::of(m_workspace);
        setting(settings) = on;
        settings.saveTo(m_workspace);
    });
    return action;
}

void RegionActions::addTools()
{
    QAction *draw = add("draw", tr("Draw a Constraint"), Qt::Key_D,
                        tr("Drag a line to add a constraint; or drag with Shift at any time"));
    QAction *step = add("step", tr("Choose the Steps by Clicking"), Qt::Key_H,
                        tr("Click constraints to choose each next coordinate; or click with Shift at any time"));
    draw->setIconText(tr("Draw"));
    step->setIconText(tr("Step by hand"));
    m_ofTwoVariables << draw;
    for (const HandPlot::Tool tool : {HandPlot::Tool::Draw, HandPlot::Tool::Step}) {
        QAction *action = tool == HandPlot::Tool::Draw ? draw : step;
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, tool](bool on) {
            m_plot.setTool(on ? tool : HandPlot::Tool::Move);
            m_plot.setFocus();
            // From the answer no step would move.
            if (m_plot.tool() == HandPlot::Tool::Step && cursorIsAtAnswer(m_workspace))
                m_workspace.setCursor(0);
        });
        connect(&m_plot, &HandPlot::handChanged, action,
                [this, action, tool] { action->setChecked(m_plot.tool() == tool); });
    }
}

void RegionActions::addSelectionActions()
{
    connect(add("next", tr("Select the Next Constraint"), Qt::Key_N, tr("Select the next constraint")),
            &QAction::triggered, this, [this] { selectNeighbour(1); });
    connect(add("previous", tr("Select the Previous Constraint"), Qt::SHIFT | Qt::Key_N,
                tr("Select the previous constraint")),
            &QAction::triggered, this, [this] { selectNeighbour(-1); });

    const auto addForSelection = [this](const char *name, const QString &text, Qt::Key key, const QString &explanation,
                                        const std::function<void()> &act) {
        m_ofSelection << add(name, text, key, explanation);
        connect(m_ofSelection.last(), &QAction::triggered, this, act);
    };
    addForSelection("stepAlong", tr("Step Along This Constraint"), Qt::Key_S,
                    tr("Take the selected constraint's multiplier as the next coordinate"),
                    [this] { m_workspace.stepAlong(m_workspace.selection().front()); });
    addForSelection("flip", tr("Flip"), Qt::Key_F, tr("Allow the other side of the selected constraint"), [this] {
        editSelection(tr("Flip a constraint"), [](Problem &problem, const Constraint &constraint) {
            if (canFlip(problem, constraint))
                flipConstraint(problem, constraint);
        });
    });
    addForSelection("switch", tr("Switch Off"), Qt::Key_O,
                    tr("Keep the selected constraint in the text, without effect; or switch it on again"), [this] {
                        editSelection(tr("Switch a constraint off or on"),
                                      [](Problem &problem, const Constraint &constraint) {
                                          // Both sides of a range may be selected, and share one switch.
                                          if (problem.switchedOff.contains(constraint.origin) != constraint.enabled)
                                              toggleConstraint(problem, constraint);
                                      });
                    });
    addForSelection("delete", tr("Delete"), Qt::Key_Delete, tr("Delete the selected constraint"), [this] {
        editSelection(tr("Delete a constraint"), removeConstraint);
        m_workspace.hover({});
        m_workspace.select({});
    });
}

void RegionActions::addGripActions()
{
    const auto addGrip = [this](const char *name, const QString &text, Qt::Key key, Grip::Kind kind) {
        m_ofTwoVariables << add(name, text, key, tr("%1 with the arrow keys").arg(Grip{kind}.title()));
        connect(m_ofTwoVariables.last(), &QAction::triggered, this, [this, kind] { m_plot.takeByKeyboard(kind); });
    };
    addGrip("moveEdge", tr("Move a Constraint"), Qt::Key_M, Grip::Kind::Edge);
    addGrip("turnEdge", tr("Turn a Constraint"), Qt::Key_T, Grip::Kind::Turn);
    addGrip("moveVertex", tr("Move a Vertex"), Qt::Key_V, Grip::Kind::Vertex);
    addGrip("moveMinimum", tr("Move the Unconstrained Optimum"), Qt::Key_P, Grip::Kind::FreeMinimum);
    addGrip("reshape", tr("Reshape the Contours"), Qt::Key_C, Grip::Kind::ContourAxis);
    addGrip("addEdge", tr("Add a Constraint"), Qt::Key_A, Grip::Kind::NewEdge);
    m_ofTwoVariables << addSwitch("snap", tr("Snap to Round Numbers"), {},
                                  tr("Round what is dragged to the simplest number nearby"),
                                  [](RegionSettings &settings) -> bool & { return settings.snap; });
}

void RegionActions::addPlaneSwitches()
{
    QAction *path =
        add("pathPlane", tr("Plane of the Path"), Qt::Key_L, tr("Show the plane in which the path moves most"));
    path->setCheckable(true);
    path->setIconText(tr("Path"));
    connect(path, &QAction::triggered, this, [this](bool on) {
        RegionSettings settings = RegionSettings::of(m_workspace);
        settings.plane.kind = on ? PlaneRequest::Kind::Path : PlaneRequest::Kind::BusiestVariables;
        settings.saveTo(m_workspace);
    });
    QAction *iterate = addSwitch("throughIterate", tr("Slice Through the Iterate"), Qt::Key_I,
                                 tr("Slice through the iterate at the cursor, instead of through x*"),
                                 [](RegionSettings &settings) -> bool & { return settings.throughIterate; });
    iterate->setIconText(tr("At iterate"));
    QAction *tilt = addSwitch("tilt", tr("Tilt the Slice Into the Region"), {},
                              tr("Let the other variables follow where holding them would leave a point or a line"),
                              [](RegionSettings &settings) -> bool & { return settings.plane.othersFollow; });
    m_ofSlices << path << iterate << tilt;
    // A zoom means nothing in another plane.
    for (QAction *action : {path, tilt})
        connect(action, &QAction::triggered, this, &RegionActions::fitRequested);
}

void RegionActions::addDisplaySwitches()
{
    QAction *circles = addSwitch("circles", tr("Contours as Circles"), Qt::Key_R,
                                 tr("Use the coordinates in which contours are circles and steps are perpendicular"),
                                 [](RegionSettings &settings) -> bool & { return settings.circles; });
    circles->setIconText(tr("Circles"));
    connect(circles, &QAction::triggered, this, &RegionActions::fitRequested);
    addSwitch("condition", tr("Optimality Condition"), Qt::Key_G,
              tr("At the answer, draw −∇Q as the sum of the active normals"),
              [](RegionSettings &settings) -> bool & { return settings.condition; })
        ->setIconText("−∇Q");
    addSwitch("contours", tr("Contours of Q"), {}, tr("Draw the contours of the objective"),
              [](RegionSettings &settings) -> bool & { return settings.contours; });
    addSwitch("equalScales", tr("Equal Scales"), Qt::Key_E,
              tr("Give both axes the same scale, so that angles are true"),
              [](RegionSettings &settings) -> bool & { return settings.equalScales; })
        ->setIconText("1:1");
    QAction *wholePath = addSwitch("wholePath", tr("Frame the Whole Path"), Qt::Key_W,
                                   tr("Keep all of the path in view, however small that makes the region"),
                                   [](RegionSettings &settings) -> bool & { return settings.wholePath; });
    connect(wholePath, &QAction::triggered, this, &RegionActions::fitRequested);
    QAction *fit = add("fit", tr("Fit"), {}, tr("Frame what matters; or double-click, or press Home"));
    connect(fit, &QAction::triggered, this, &RegionActions::fitRequested);
}

void RegionActions::selectNeighbour(Index by)
{
    const Index count = m_workspace.model() ? std::ssize(m_workspace.model()->constraints) : 0;
    if (count == 0)
        return;
    const std::vector<Index> &selection = m_workspace.selection();
    const Index from = !selection.empty() ? selection.back() : by > 0 ? -1 : 0;
    m_workspace.select({(from + by + count) % count});
}

void RegionActions::editSelection(const QString &description,
                                  const std::function<void(Problem &, const Constraint &)> &edit)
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

void RegionActions::refresh()
{
    if (m_workspace.inGesture())
        return;
    const std::shared_ptr<const Model> &model = m_workspace.model();
    const Index n = m_workspace.problem()->variableCount();
    const bool current = model && !m_workspace.fault() && !m_workspace.runner().behind();
    const Constraint *selected =
        current && !m_workspace.selection().empty() ? &model->constraints[m_workspace.selection().front()] : nullptr;
    named("stepAlong")->setEnabled(selected && selected->enabled && model->dual);
    named("flip")->setEnabled(selected && canFlip(*model->problem, *selected));
    named("switch")->setEnabled(selected != nullptr);
    named("switch")->setText(selected && !selected->enabled ? tr("Switch On") : tr("Switch Off"));
    named("delete")->setEnabled(selected != nullptr);
    for (QAction *action : std::as_const(m_ofTwoVariables))
        action->setEnabled(n == 2 && !m_workspace.fault());
    for (QAction *action : std::as_const(m_ofSlices))
        action->setEnabled(n > 2);
    for (const char *name : {"step", "circles", "condition", "contours", "equalScales", "wholePath"})
        named(name)->setEnabled(n > 1);
    if (n != 2 && m_plot.tool() == HandPlot::Tool::Draw)
        m_plot.setTool(HandPlot::Tool::Move);

    RegionSettings settings = RegionSettings::of(m_workspace);
    for (const auto &[action, setting] : m_switches)
        action->setChecked(setting(settings));
    named("pathPlane")->setChecked(settings.plane.kind == PlaneRequest::Kind::Path);
}

} // namespace qpx
