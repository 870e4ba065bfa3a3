#include "ui/plots/region/region_view.h"

#include "ui/plots/region/hand/hand_actions.h"
#include "ui/plots/region/interval_plot.h"
#include "ui/plots/region/variables_plot.h"
#include "ui/style/math_text.h"

#include <QActionGroup>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QJsonArray>
#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QVBoxLayout>

#include <algorithm>

namespace qpx {

RegionView::RegionView(Workspace &workspace, QWidget *parent)
    : PlotPanel(workspace, RegionSettings::key, parent)
    , m_plane(new HandPlot(workspace, this))
    , m_interval(new IntervalPlot(workspace, this))
    , m_variables(new VariablesPlot(workspace, this))
{
    setContextMenuPolicy(Qt::DefaultContextMenu);
    for (Plot *plot : std::initializer_list<Plot *>{m_plane, m_interval, m_variables})
        column().addWidget(plot, 1);
    addHintStrip();

    m_modes = addModes(
        "mode",
        {{"slice",
          {tr("A Slice in Two Dimensions"), tr("The region, the contours and the path in one plane"), tr("Slice")}},
         {"variables",
          {tr("All Variables by Index"), tr("Each variable at the cursor, against x* and its bounds"), tr("All x")}}});
    addSliceControls();
    addSeparator();
    m_hand = new HandActions(*m_plane, *this);
    bar().addActions(m_hand->tools());
    m_snap =
        addSwitch("snap", {tr("Snap to Round Numbers"), tr("Round what is dragged to the simplest number nearby")});
    addSeparator();
    addDisplaySwitches();
    addFitAction({m_circles, m_condition, m_equalScales});

    connect(m_plane, &RegionPlot::planeChosen, this, &RegionView::showPlane);
    connect(m_plane, &HandPlot::handChanged, this, &RegionView::showHint);
    showChoices();
}

void RegionView::addSliceControls()
{
    m_ofSlices << bar().addSeparator();
    for (const int axis : {0, 1}) {
        auto *box = m_axisBoxes[axis] = new QComboBox;
        box->setAccessibleName(axis == 0 ? tr("Horizontal variable") : tr("Vertical variable"));
        box->setToolTip(box->accessibleName());
        box->setPlaceholderText(tr("path"));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(3);
        connect(box, &QComboBox::activated, this, [this, axis] { chooseVariable(axis); });
        m_ofSlices << bar().addWidget(box);
    }

    m_pathPlane =
        addCommand({tr("Plane of the Path"), tr("Show the plane in which the path moves most"), {}, Qt::Key_L});
    m_pathPlane->setCheckable(true);
    connect(m_pathPlane, &QAction::triggered, this,
            [this](bool on) { choosePlane(on ? QJsonValue("path") : QJsonValue(QJsonValue::Undefined)); });
    m_throughIterate =
        addSwitch("throughIterate", {tr("Slice Through the Iterate"),
                                     tr("Slice through the iterate at the cursor, instead of through x*"),
                                     {},
                                     Qt::Key_I});
    m_tilt = addSwitch("othersFollow",
                       {tr("Tilt the Slice Into the Region"),
                        tr("Let the other variables follow where holding them would leave a point or a line")});
    connect(m_tilt, &QAction::triggered, m_plane, &Plot::refit);

    auto *menu = new QMenu(tr("Which Slice"), this);
    menu->menuAction()->setIconText(tr("Plane "));
    menu->addActions({m_pathPlane, m_throughIterate, m_tilt});
    addToBar(*menu);
    m_ofSlices << menu->actions() << menu->menuAction();
}

void RegionView::addDisplaySwitches()
{
    m_circles =
        addSwitch("circles", {tr("Contours as Circles"),
                              tr("Use the coordinates in which contours are circles and steps are perpendicular"),
                              tr("Circles"), Qt::Key_R});
    m_condition = addSwitch("condition", {tr("Optimality Condition"),
                                          tr("At the answer, draw the gradient as the sum of the active normals"),
                                          {},
                                          Qt::Key_G});
    m_contours = addSwitch("contours", {tr("Contours of Q"), tr("Draw the contours of the objective")});
    m_equalScales =
        addSwitch("equalScales",
                  {tr("Equal Scales"), tr("Give both axes the same scale, so that angles are true"), "1:1", Qt::Key_E});
    m_wholePath = addSwitch("wholePath", {tr("Frame the Whole Path"),
                                          tr("Keep all of the path in view, however small that makes the region"),
                                          {},
                                          Qt::Key_W});
    for (const QAction *action : {m_circles, m_wholePath})
        connect(action, &QAction::triggered, m_plane, &Plot::refit);
}

// A tool bar, because figures and presentations leave those out.
void RegionView::addHintStrip()
{
    auto *strip = new QToolBar(tr("Feasible region hint"), this);
    m_hint = new QLabel(strip);
    m_hint->setTextFormat(Qt::PlainText);
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    m_hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_hint->setMinimumWidth(1);
    m_hint->setIndent(6);
    m_hint->setFont(plotFont(workspace().theme(), 0.95));
    strip->addWidget(m_hint);
    column().addWidget(strip);
}

void RegionView::showChoices()
{
    const Problem &problem = workspace().model() ? *workspace().model()->problem : *workspace().problem();
    const Index n = problem.variableCount();
    m_modes->setVisible(n > 2);
    Plot *shown = m_plane;
    if (n == 1)
        shown = m_interval;
    else if (n > 2 && showModes(*m_modes, "slice") == "variables")
        shown = m_variables;
    for (Plot *plot : std::initializer_list<Plot *>{m_plane, m_interval, m_variables})
        plot->setVisible(plot == shown);
    setFocusProxy(shown);

    m_hand->refresh();
    showSwitches(problem);
    showHint();
    if (n > 2)
        listVariables(problem);
}

void RegionView::showSwitches(const Problem &problem)
{
    const bool plane = !m_plane->isHidden();
    for (QAction *action : std::as_const(m_ofSlices))
        action->setVisible(plane && problem.variableCount() > 2);
    for (QAction *action : {m_circles, m_condition, m_contours, m_equalScales, m_wholePath})
        action->setVisible(plane);
    m_snap->setVisible(problem.variableCount() == 2);
    m_condition->setIconText(improvingGradientText(problem));

    const RegionSettings settings = RegionSettings::of(workspace());
    m_pathPlane->setChecked(settings.plane.kind == PlaneRequest::Kind::Path);
    m_throughIterate->setChecked(settings.throughIterate);
    m_tilt->setChecked(settings.plane.othersFollow);
    m_snap->setChecked(settings.snap);
    m_circles->setChecked(settings.circles);
    m_condition->setChecked(settings.condition);
    m_contours->setChecked(settings.contours);
    m_equalScales->setChecked(settings.equalScales);
    m_wholePath->setChecked(settings.wholePath);
}

void RegionView::showHint()
{
    m_hint->setText(m_variables->isHidden() ? m_plane->hint()
                                            : tr("Point at a variable for its numbers. Click a bound to select it."));
}

void RegionView::listVariables(const Problem &problem)
{
    if (problem.variableNames == m_listedNames)
        return;
    m_listedNames = problem.variableNames;
    QStringList names;
    for (Index j = 0; j < problem.variableCount(); ++j)
        names << variableText(problem, j);
    for (QComboBox *box : m_axisBoxes) {
        box->clear();
        box->addItems(names);
    }
}

void RegionView::showPlane(const ChosenPlane &chosen)
{
    for (const int axis : {0, 1})
        m_axisBoxes[axis]->setCurrentIndex(chosen.axes[axis].isVariable ? int(chosen.axes[axis].number) : -1);
}

void RegionView::choosePlane(const QJsonValue &plane)
{
    choose("plane", plane);
    m_plane->refit();
}

void RegionView::chooseVariable(int axis)
{
    const int chosen = m_axisBoxes[axis]->currentIndex();
    int other = m_axisBoxes[1 - axis]->currentIndex();
    if (other < 0 || other == chosen)
        other = (chosen + 1) % m_axisBoxes[axis]->count();
    choosePlane(axis == 0 ? QJsonArray{chosen, other} : QJsonArray{other, chosen});
}

void RegionView::contextMenuEvent(QContextMenuEvent *event)
{
    const std::optional<Index> pointed = workspace().hovered();
    if (pointed && std::ranges::count(workspace().selection(), *pointed) == 0)
        workspace().select({*pointed});

    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (QAction *action : actions()) {
        if (action->isEnabled() && !m_hand->isForKeyboard(action))
            menu->addAction(action);
    }
    menu->popup(event->globalPos());
}

} // namespace qpx
