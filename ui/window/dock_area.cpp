#include "ui/window/dock_area.h"

#include "ui/window/dock_heading.h"

#include <QApplication>
#include <QDockWidget>
#include <QJsonArray>
#include <QPointer>
#include <QTabBar>

namespace qpx {
namespace {

constexpr const char *windowStateKey = "window";

QString firstViewAt(DockPlace place)
{
    return std::ranges::find(viewKinds(), place, &ViewKind::place)->key;
}

} // namespace

DockArea::DockArea(Workspace &workspace, QWidget *parent)
    : QMainWindow(parent)
    , m_workspace(workspace)
{
    setWindowFlags(Qt::Widget);
    setDockOptions(AllowNestedDocks | AllowTabbedDocks);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setContextMenuPolicy(Qt::NoContextMenu);
    setDocumentMode(true);
    m_settled.setSingleShot(true);
    // Before the views hear of it, so that a lesson's first page has the last word.
    connect(&workspace, &Workspace::loaded, this, &DockArea::restoreFront);
    for (const ViewKind &kind : viewKinds())
        addView(kind);
    resetLayout();
    restoreFront();

    connect(&m_settled, &QTimer::timeout, this, [this] {
        dressDocks();
        rememberFront();
    });
    connect(&workspace, &Workspace::viewRequested, this, [this](const QString &key) {
        reveal(key);
        rememberInUse(key);
    });
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget *from, const QWidget *to) {
        if (from && from->isVisible()) // Else Qt has moved the focus, not the user.
            rememberInUse(keyOfDockWith(to));
    });
}

DockArea::~DockArea()
{
    qApp->disconnect(this); // The focus moves once more as the views go.
}

void DockArea::addView(const ViewKind &kind)
{
    auto *dock = new QDockWidget(kind.translatedTitle(), this);
    auto *holder = new ViewFrame(m_workspace, kind, dock);
    dock->setObjectName(kind.key);
    dock->setWidget(holder);
    m_docks[kind.key] = dock;
    // Qt parks the docks behind a tab off the screen. Hiding their views lets those rest.
    connect(dock, &QDockWidget::visibilityChanged, &holder->view(), &QWidget::setVisible);
    connect(dock, &QDockWidget::visibilityChanged, &m_settled, qOverload<>(&QTimer::start));
    connect(dock, &QDockWidget::dockLocationChanged, &m_settled, qOverload<>(&QTimer::start));
}

ViewFrame &DockArea::frame(const QString &key) const
{
    return *static_cast<ViewFrame *>(m_docks.at(key)->widget());
}

QString DockArea::keyOfDockWith(const QWidget *widget) const
{
    const auto found =
        std::ranges::find_if(m_docks, [widget](const auto &dock) { return dock.second->isAncestorOf(widget); });
    return found == m_docks.end() ? QString() : found->first;
}

QString DockArea::keyOfTab(const QTabBar &tabs, int index) const
{
    const auto found =
        std::ranges::find(m_docks, tabs.tabText(index), [](const auto &dock) { return dock.second->windowTitle(); });
    return found == m_docks.end() ? QString() : found->first;
}

void DockArea::reveal(const QString &key)
{
    if (!m_docks.contains(key))
        return;
    if (key != m_enlarged)
        showAllDocks();
    m_docks[key]->show();
    m_docks[key]->raise();
}

void DockArea::focusView(const QString &key) const
{
    QWidget &view = frame(key).view();
    const QList<QWidget *> parts = view.findChildren<QWidget *>();
    const auto takesKeys = [](const QWidget *part) {
        return part->isVisible() && (part->focusPolicy() & Qt::TabFocus);
    };
    // What a tab shows is worth more than the tab.
    auto first = std::ranges::find_if(
        parts, [&](const QWidget *part) { return takesKeys(part) && part->inherits("QAbstractScrollArea"); });
    if (first == parts.end())
        first = std::ranges::find_if(parts, takesKeys);
    (first == parts.end() ? &view : *first)->setFocus(Qt::ShortcutFocusReason);
}

void DockArea::toggleEnlarged()
{
    const QString focused = keyOfDockWith(QApplication::focusWidget());
    if (m_enlarged.isEmpty())
        enlarge(focused.isEmpty() ? firstViewAt(DockPlace::UpperCentre) : focused);
    else
        showAllDocks();
}

void DockArea::enlarge(const QString &key)
{
    if (!m_docks.contains(key) || m_docks[key]->isFloating())
        return;
    reveal(key);
    focusView(key);
    m_layoutBeforeEnlarging = saveState();
    m_enlarged = key;
    for (const auto &[other, dock] : m_docks)
        dock->setVisible(other == key);
    dressDocks();
}

void DockArea::showAllDocks()
{
    if (std::exchange(m_enlarged, {}).isEmpty())
        return;
    const QPointer<QWidget> focused = QApplication::focusWidget();
    restoreState(m_layoutBeforeEnlarging);
    dressDocks();
    if (focused)
        focused->setFocus();
}

void DockArea::resetLayout()
{
    using enum DockPlace;
    m_enlarged.clear();
    for (const auto &[key, dock] : m_docks) {
        dock->setFloating(false);
        removeDockWidget(dock);
    }
    const auto first = [this](DockPlace place) { return m_docks[firstViewAt(place)]; };
    const auto split = [&](DockPlace beside, DockPlace place, Qt::Orientation orientation) {
        splitDockWidget(first(beside), first(place), orientation);
        first(place)->show();
    };
    addDockWidget(Qt::LeftDockWidgetArea, first(UpperLeft));
    first(UpperLeft)->show();
    split(UpperLeft, UpperCentre, Qt::Horizontal);
    split(UpperCentre, UpperRight, Qt::Horizontal);
    split(UpperLeft, LowerLeft, Qt::Vertical);
    split(UpperCentre, LowerCentre, Qt::Vertical);
    split(UpperRight, LowerRight, Qt::Vertical);
    for (const ViewKind &kind : viewKinds()) {
        if (m_docks[kind.key] == first(kind.place))
            continue;
        tabifyDockWidget(first(kind.place), m_docks[kind.key]);
        m_docks[kind.key]->show();
        frame(kind.key).view().hide();
    }
    raiseFirstTabs();
    dressDocks();
    if (isVisible())
        shareSpace();
}

void DockArea::raiseFirstTabs()
{
    for (const ViewKind &kind : viewKinds()) {
        if (kind.key == firstViewAt(kind.place))
            m_docks[kind.key]->raise();
    }
}

QByteArray DockArea::saveLayout() const
{
    return m_enlarged.isEmpty() ? saveState() : m_layoutBeforeEnlarging;
}

void DockArea::restoreLayout(const QByteArray &layout)
{
    m_spaceShared = !layout.isEmpty() && restoreState(layout);
    raiseFirstTabs();
}

void DockArea::showEvent(QShowEvent *event)
{
    QMainWindow::showEvent(event);
    dressDocks();
    if (!std::exchange(m_spaceShared, true))
        shareSpace();
}

void DockArea::shareSpace()
{
    using enum DockPlace;
    const auto share = [this](const QList<DockPlace> &places, const QList<int> &percents, Qt::Orientation orientation) {
        const int whole = orientation == Qt::Horizontal ? width() : height();
        QList<QDockWidget *> docks;
        QList<int> sizes;
        for (qsizetype k = 0; k < places.size(); ++k) {
            docks << m_docks[firstViewAt(places[k])];
            sizes << whole * percents[k] / 100;
        }
        resizeDocks(docks, sizes, orientation);
    };
    share({UpperLeft, UpperCentre, UpperRight}, {26, 45, 29}, Qt::Horizontal);
    share({UpperLeft, LowerLeft}, m_roomForLesson ? QList{62, 38} : QList{48, 52}, Qt::Vertical);
    share({UpperCentre, LowerCentre}, {68, 32}, Qt::Vertical);
    share({UpperRight, LowerRight}, {50, 50}, Qt::Vertical);
}

void DockArea::setArranging(bool arranging)
{
    m_arranging = arranging;
    dressDocks();
}

/// A tab names its dock already, so only a dock on its own gets a heading.
void DockArea::dressDocks()
{
    for (const auto &[key, dock] : m_docks) {
        const bool tabbed =
            std::ranges::any_of(tabifiedDockWidgets(dock), [](auto *other) { return !other->isHidden(); });
        const auto toggle = [this, own = key] { m_enlarged.isEmpty() ? enlarge(own) : showAllDocks(); };
        QWidget *old = dock->titleBarWidget();
        const bool headed = qobject_cast<DockHeading *>(old) != nullptr;
        if (m_arranging || dock->isFloating())
            dock->setTitleBarWidget(nullptr);
        else if (!old || headed == tabbed)
            dock->setTitleBarWidget(tabbed ? new QWidget : new DockHeading(dock->windowTitle(), toggle));
        if (old && old != dock->titleBarWidget()) {
            old->hide();
            old->deleteLater();
        }
        if (auto *heading = qobject_cast<DockHeading *>(dock->titleBarWidget()))
            heading->setEnlarged(key == m_enlarged);
    }
    dressTabs();
}

/// Qt makes the tab bars as it needs them, and uses them again.
void DockArea::dressTabs()
{
    for (QTabBar *tabs : findChildren<QTabBar *>(Qt::FindDirectChildrenOnly)) {
        tabs->setDrawBase(false);
        tabs->setExpanding(false);
        if (tabs->layout())
            continue;
        dressAsDockHeading(*tabs, [this, tabs] { enlarge(keyOfTab(*tabs, tabs->currentIndex())); });
        connect(tabs, &QTabBar::tabBarClicked, this,
                [this, tabs](int index) { rememberInUse(keyOfTab(*tabs, index)); });
    }
}

void DockArea::rememberInUse(const QString &key)
{
    if (const ViewKind *kind = viewKind(key); kind && !kind->isEditor() && key != "result")
        m_workspace.setViewEntry(windowStateKey, "inUse", key);
}

void DockArea::rememberFront()
{
    if (!isVisible() || window()->isMinimized() || !m_enlarged.isEmpty())
        return;
    QJsonArray front;
    for (const auto &[key, dock] : m_docks) {
        if (frame(key).view().isVisible())
            front.append(key);
    }
    m_workspace.setViewEntry(windowStateKey, "front", front);
}

void DockArea::restoreFront()
{
    showAllDocks();
    const QJsonArray front = m_workspace.viewState(windowStateKey).value("front").toArray();
    for (const auto &key : front)
        reveal(key.toString());
    const bool isLesson = !m_workspace.notes().pages.empty();
    if (front.isEmpty() || isLesson)
        reveal(isLesson ? "lesson" : "problem");
    if (std::exchange(m_roomForLesson, isLesson) != isLesson && isVisible())
        shareSpace();
    m_settled.start(); // A session that names no views is saved with those that it was seen in.
}

} // namespace qpx
