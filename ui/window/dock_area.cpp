#include "ui/window/dock_area.h"

#include <QDockWidget>
#include <QJsonArray>
#include <QLabel>
#include <QTabBar>

#include <array>

namespace qpx {
namespace {

constexpr const char *windowStateKey = "window";

/// The docks that share a place, the one in front first. Each column has an upper and a lower place.
const std::array<QStringList, 6> &dockPlaces()
{
    static const std::array<QStringList, 6> places{QStringList{"problem", "lesson"}, {"result"},
                                                   {"region", "derivation"},         {"step", "steps", "runs"},
                                                   {"dual", "heatmap", "diagnosis"}, {"convergence"}};
    return places;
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
    connect(&workspace, &Workspace::viewRequested, this, &DockArea::reveal);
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

void DockArea::reveal(const QString &key)
{
    if (!m_docks.contains(key))
        return;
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

void DockArea::resetLayout()
{
    for (const auto &[key, dock] : m_docks) {
        dock->setFloating(false);
        removeDockWidget(dock);
    }
    const auto first = [this](std::size_t place) { return m_docks[dockPlaces()[place].first()]; };
    const auto put = [this](QDockWidget *beside, QDockWidget *dock, Qt::Orientation orientation) {
        splitDockWidget(beside, dock, orientation);
        dock->show();
    };
    addDockWidget(Qt::LeftDockWidgetArea, first(0));
    first(0)->show();
    put(first(0), first(2), Qt::Horizontal);
    put(first(2), first(4), Qt::Horizontal);
    for (std::size_t place = 0; place < dockPlaces().size(); place += 2)
        put(first(place), first(place + 1), Qt::Vertical);
    for (const QStringList &place : dockPlaces()) {
        for (const QString &key : place.mid(1)) {
            tabifyDockWidget(m_docks[place.first()], m_docks[key]);
            m_docks[key]->show();
            frame(key).view().hide();
        }
        m_docks[place.first()]->raise();
    }
    dressDocks();
    if (isVisible())
        shareSpace();
}

void DockArea::restoreLayout(const QByteArray &state)
{
    m_spaceShared = !state.isEmpty() && restoreState(state);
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
    const auto share = [this](const QStringList &keys, const QList<int> &percents, Qt::Orientation orientation) {
        const int whole = orientation == Qt::Horizontal ? width() : height();
        QList<QDockWidget *> docks;
        QList<int> sizes;
        for (qsizetype k = 0; k < keys.size(); ++k) {
            docks << m_docks[keys[k]];
            sizes << whole * percents[k] / 100;
        }
        resizeDocks(docks, sizes, orientation);
    };
    share({"problem", "region", "dual"}, {26, 45, 29}, Qt::Horizontal);
    share({"problem", "result"}, m_roomForLesson ? QList{62, 38} : QList{48, 52}, Qt::Vertical);
    share({"region", "step"}, {68, 32}, Qt::Vertical);
    share({"dual", "convergence"}, {50, 50}, Qt::Vertical);
}

void DockArea::setArranging(bool arranging)
{
    m_arranging = arranging;
    dressDocks();
}

/// A tab names its dock already, so only a dock on its own gets a heading.
void DockArea::dressDocks()
{
    QFont strong = font();
    strong.setWeight(QFont::DemiBold);
    for (const auto &[key, dock] : m_docks) {
        const bool tabbed =
            std::ranges::any_of(tabifiedDockWidgets(dock), [](auto *other) { return !other->isHidden(); });
        QWidget *old = dock->titleBarWidget();
        if (m_arranging || dock->isFloating())
            dock->setTitleBarWidget(nullptr);
        else if (!old || old->inherits("QLabel") == tabbed)
            dock->setTitleBarWidget(tabbed ? new QWidget : new QLabel(dock->windowTitle()));
        if (old && old != dock->titleBarWidget()) {
            old->hide();
            old->deleteLater();
        }
        if (auto *heading = qobject_cast<QLabel *>(dock->titleBarWidget())) {
            heading->setFont(strong);
            heading->setContentsMargins(10, 3, 10, 5);
        }
    }
    for (QTabBar *tabs : findChildren<QTabBar *>(Qt::FindDirectChildrenOnly)) {
        tabs->setDrawBase(false);
        tabs->setExpanding(false);
        tabs->setAccessibleName(tr("Views"));
        tabs->setFont(strong);
    }
}

void DockArea::rememberFront()
{
    if (!isVisible() || window()->isMinimized())
        return;
    QJsonArray front;
    for (const auto &[key, dock] : m_docks) {
        if (frame(key).view().isVisible())
            front.append(key);
    }
    m_workspace.setViewState(windowStateKey, {{"front", front}});
}

void DockArea::restoreFront()
{
    const QJsonArray front = m_workspace.viewState(windowStateKey).value("front").toArray();
    for (const auto &key : front)
        reveal(key.toString());
    const bool isLesson = !m_workspace.notes().pages.empty();
    if (front.isEmpty() || isLesson)
        reveal(isLesson ? "lesson" : "problem");
    if (std::exchange(m_roomForLesson, isLesson) != isLesson && isVisible())
        shareSpace();
}

} // namespace qpx
