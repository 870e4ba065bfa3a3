#include "ui/plots/dual/dual_view.h"

#include "ui/plots/dual/dual_plane_plot.h"
#include "ui/plots/dual/multiplier_plot.h"
#include "ui/style/math_text.h"

#include <QActionGroup>
#include <QInputDialog>
#include <QJsonArray>
#include <QMenu>
#include <QToolBar>
#include <QVBoxLayout>

#include <algorithm>

namespace qpx {
namespace {

/// Beyond this many variables, two multipliers are seldom the story, and the view opens on the curves.
constexpr Index mostVariablesForPlane = 3;
constexpr Index mostAxisMenuEntries = 16;

} // namespace

DualView::DualView(Workspace &workspace, QWidget *parent)
    : PlotPanel(workspace, "dual", parent)
    , m_plane(new DualPlanePlot(workspace, this))
    , m_curves(new MultiplierPlot(workspace, this))
{
    column().addWidget(m_plane, 1);
    column().addWidget(m_curves, 1);
    addModeActions();
    m_axes = {addAxisMenu(0, tr("Horizontal Multiplier")), addAxisMenu(1, tr("Vertical Multiplier"))};
    addStartActions();
    connect(m_plane, &DualPlanePlot::pairChanged, this, &DualView::showPair);
    showPair();
    addFitAction();
    showChoices();
}

void DualView::addModeActions()
{
    m_modes = addModes(
        "mode",
        {{"plane",
          {tr("Two Multipliers in Their Plane"), tr("The path of two multipliers over the contours of φ"),
           tr("Plane")}},
         {"steps", {tr("All Multipliers by Step"), tr("Every multiplier that moves, by step"), tr("By step")}}});
    m_logSteps = addSwitch(
        "logTime", {tr("Steps on a Log Scale"), tr("Gives the start of a long run more room"), tr("Log steps")});
    bar().addSeparator();
    bar().addAction(m_logSteps);
}

QAction *DualView::addAxisMenu(int axis, const QString &title)
{
    auto *menu = new QMenu(title, this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, axis] { fillAxisMenu(*menu, axis); });
    addAction(menu->menuAction());
    addToBar(*menu);
    return menu->menuAction();
}

void DualView::addStartActions()
{
    m_startHere = addAction(tr("Start from the Current u"));
    m_startAtZero = addAction(tr("Start from u = 0"));
    connect(m_startHere, &QAction::triggered, this, [this] { startFrom(workspace().iterate()->u); });
    connect(m_startAtZero, &QAction::triggered, this, [this] { startFrom({}); });
}

void DualView::startFrom(const Vector &u)
{
    if (!u.allFinite())
        return;
    Options options = workspace().plan().options;
    options.start.assign(u.data(), u.data() + (u.isZero(0) ? 0 : u.size()));
    workspace().setOptions(options);
}

void DualView::fillAxisMenu(QMenu &menu, int axis)
{
    menu.clear();
    m_plane->prepare();
    if (!m_plane->message().isEmpty())
        return;
    QAction *automatic =
        menu.addAction(tr("The Two That Move Most"), this, [this] { choosePair(QJsonValue::Undefined); });
    automatic->setCheckable(true);
    automatic->setChecked(!choice("pair").isArray());
    menu.addSeparator();

    std::vector<Index> listed = rankConstraints(workspace().run()->recording).order;
    const Index m = std::ssize(listed);
    listed.insert(listed.begin(), workspace().selection().begin(), workspace().selection().end());
    listed.resize(std::min(std::ssize(listed), mostAxisMenuEntries));
    listed.push_back(m_plane->pair()[axis]);
    std::ranges::sort(listed);
    listed.erase(std::unique(listed.begin(), listed.end()), listed.end());
    for (const Index i : listed) {
        const QString text = constraintTag(*workspace().model(), i).replace('&', "&&");
        QAction *action = menu.addAction(text, this, [this, axis, i] { chooseAxis(axis, i); });
        action->setCheckable(true);
        action->setChecked(i == m_plane->pair()[axis]);
    }
    if (std::ssize(listed) == m)
        return;
    menu.addAction(tr("Another…"), this, [this, axis, m] {
        bool accepted = false;
        const int number =
            QInputDialog::getInt(this, tr("Multiplier"), tr("Number of the constraint:"),
                                 static_cast<int>(m_plane->pair()[axis] + 1), 1, static_cast<int>(m), 1, &accepted);
        if (accepted)
            chooseAxis(axis, number - 1);
    });
}

void DualView::chooseAxis(int axis, Index constraint)
{
    DualPlanePlot::Pair pair = m_plane->pair();
    if (pair[1 - axis] == constraint)
        pair[1 - axis] = pair[axis];
    pair[axis] = constraint;
    choosePair(QJsonArray{static_cast<qint64>(pair[0]), static_cast<qint64>(pair[1])});
}

void DualView::choosePair(const QJsonValue &pair)
{
    choose("pair", pair);
    m_plane->refit();
}

void DualView::showPair()
{
    m_axes[0]->setIconText("→ " + multiplierText(m_plane->pair()[0]) + " ");
    m_axes[1]->setIconText("↑ " + multiplierText(m_plane->pair()[1]) + " ");
}

void DualView::showChoices()
{
    const Model *model = workspace().model().get();
    const bool hasPlane = !model || model->constraints.size() > 1;
    const bool small = !model || model->problem->variableCount() <= mostVariablesForPlane;
    m_modes->actions().first()->setEnabled(hasPlane);
    const bool plane = showModes(*m_modes, hasPlane && small ? "plane" : "steps") == "plane";
    (plane ? static_cast<QWidget *>(m_curves) : m_plane)->hide();
    (plane ? static_cast<QWidget *>(m_plane) : m_curves)->show();

    const QJsonArray pair = choice("pair").toArray();
    m_plane->setPair(pair.size() == 2 ? std::optional(DualPlanePlot::Pair{pair[0].toInteger(), pair[1].toInteger()})
                                      : std::nullopt);
    for (QAction *axis : m_axes)
        axis->setVisible(plane);
    m_logSteps->setVisible(!plane);
    m_curves->setLogTime(showSwitch(*m_logSteps, isDwarfedByAnotherRun(workspace())));
    m_startHere->setEnabled(workspace().run() && workspace().run()->recording.model->dual);
    m_startAtZero->setEnabled(!workspace().plan().options.start.empty());
}

} // namespace qpx
