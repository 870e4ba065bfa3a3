#include "ui/plots/region/region_view.h"

#include "ui/plots/region/interval_plot.h"
#include "ui/plots/region/region_actions.h"
#include "ui/style/math_text.h"

#include <QComboBox>
#include <QContextMenuEvent>
#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

#include <algorithm>

namespace qpx {

RegionView::RegionView(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_plot(new HandPlot(workspace, this))
    , m_interval(new IntervalPlot(workspace, this))
    , m_actions(new RegionActions(*m_plot, *this))
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeToolStrip());
    layout->addWidget(m_plot, 1);
    layout->addWidget(m_interval, 1);
    layout->addWidget(makeHintStrip());

    connect(&workspace, &Workspace::modelChanged, this, &RegionView::followModel);
    connect(m_plot, &RegionPlot::planeChosen, this, &RegionView::showPlane);
    connect(m_plot, &HandPlot::handChanged, this, [this] { m_hint->setText(m_plot->hint()); });
    connect(m_actions, &RegionActions::fitRequested, m_plot, &RegionPlot::fit);
    connect(m_actions, &RegionActions::fitRequested, m_interval, &Plot::refit);
    followModel();
}

QToolBar *RegionView::makeToolStrip()
{
    auto *strip = new QToolBar(tr("Feasible region tools"), this);
    strip->setToolButtonStyle(Qt::ToolButtonTextOnly);

    // Buttons of their own, so that hiding one leaves its action in the menu.
    const auto addButton = [&](const char *name) {
        auto *button = new QToolButton(strip);
        button->setDefaultAction(m_actions->named(name));
        button->setAccessibleName(button->defaultAction()->text());
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        return strip->addWidget(button);
    };
    for (const int axis : {0, 1}) {
        auto *box = m_axisBoxes[axis] = new QComboBox(strip);
        box->setAccessibleName(axis == 0 ? tr("Horizontal variable") : tr("Vertical variable"));
        box->setToolTip(box->accessibleName());
        box->setPlaceholderText(tr("path"));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(4);
        connect(box, &QComboBox::activated, this, [this, axis] { chooseVariable(axis); });
        m_sliceControls << strip->addWidget(box);
    }
    m_sliceControls << addButton("pathPlane") << addButton("throughIterate") << strip->addSeparator();
    m_drawControl = addButton("draw");
    addButton("step");
    auto *gap = new QWidget(strip);
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    strip->addWidget(gap);
    for (const char *name : {"circles", "condition", "equalScales", "fit"})
        addButton(name);
    return strip;
}

QToolBar *RegionView::makeHintStrip()
{
    auto *strip = new QToolBar(tr("Feasible region hint"), this);
    m_hint = new QLabel(strip);
    m_hint->setObjectName("hint");
    m_hint->setTextFormat(Qt::PlainText);
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    m_hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_hint->setMinimumWidth(1);
    m_hint->setIndent(6);
    m_hint->setFont(plotFont(m_workspace.theme(), 0.95));
    strip->addWidget(m_hint);
    return strip;
}

void RegionView::followModel()
{
    const Problem &problem = m_workspace.model() ? *m_workspace.model()->problem : *m_workspace.problem();
    const Index n = problem.variableCount();
    m_plot->setVisible(n > 1);
    m_interval->setVisible(n == 1);
    setFocusProxy(n == 1 ? static_cast<QWidget *>(m_interval) : m_plot);
    m_drawControl->setVisible(n == 2);
    for (QAction *control : std::as_const(m_sliceControls))
        control->setVisible(n > 2);
    m_hint->setText(m_plot->hint());

    if (n <= 2 || problem.variableNames == m_listedNames)
        return;
    m_listedNames = problem.variableNames;
    QStringList names;
    for (Index j = 0; j < n; ++j)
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

void RegionView::chooseVariable(int axis)
{
    RegionSettings settings = RegionSettings::of(m_workspace);
    const int chosen = m_axisBoxes[axis]->currentIndex();
    int other = m_axisBoxes[1 - axis]->currentIndex();
    if (other < 0 || other == chosen)
        other = (chosen + 1) % m_axisBoxes[axis]->count();
    settings.plane.kind = PlaneRequest::Kind::GivenVariables;
    settings.plane.variables[axis] = chosen;
    settings.plane.variables[1 - axis] = other;
    settings.saveTo(m_workspace);
    m_plot->fit();
}

void RegionView::contextMenuEvent(QContextMenuEvent *event)
{
    const std::optional<Index> pointed = m_workspace.hovered();
    if (pointed && std::ranges::count(m_workspace.selection(), *pointed) == 0)
        m_workspace.select({*pointed});

    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (!m_workspace.selection().empty()) {
        menu->addActions(m_actions->ofSelection());
        menu->addSeparator();
    }
    for (const char *name : {"draw", "step", "snap", "pathPlane", "throughIterate", "tilt", "circles", "condition",
                             "contours", "equalScales", "wholePath", "fit"}) {
        if (QAction *action = m_actions->named(name); action->isEnabled())
            menu->addAction(action);
    }
    menu->popup(event->globalPos());
}

} // namespace qpx
