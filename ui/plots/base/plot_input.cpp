// A Plot's mouse and keyboard, and the zoom that they change.

#include "ui/plots/base/plot.h"

#include <QApplication>
#include <QJsonArray>

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

constexpr double zoomPerNotch = 1.25;
constexpr int plotDragThreshold = 4; // Pixels that a click may slip.

/// The keys that a plot takes from the window's shortcuts while it has the focus.
bool isPlotKey(const QKeyEvent &event)
{
    const Qt::KeyboardModifiers modifiers = event.modifiers() & ~Qt::KeypadModifier;
    switch (event.key()) {
    case Qt::Key_Home:
        return modifiers == Qt::NoModifier;
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Minus:
        return !(modifiers & Qt::ControlModifier);
    case Qt::Key_Left:
    case Qt::Key_Right:
    case Qt::Key_Up:
    case Qt::Key_Down:
        return modifiers == (Qt::ControlModifier | Qt::ShiftModifier);
    default:
        return false;
    }
}

} // namespace

void Plot::setKey(const QString &key)
{
    m_zoomKey = key.isEmpty() ? key : key + ".zoom";
    readZoom();
}

void Plot::readZoom()
{
    const QJsonArray edges = m_workspace.viewState(m_zoomKey).value("box").toArray();
    m_zoom.reset();
    if (edges.size() == 4) {
        const Box box{{edges[0].toDouble(), edges[1].toDouble()}, {edges[2].toDouble(), edges[3].toDouble()}};
        if (box.width() > 0 && box.height() > 0)
            m_zoom = box;
    }
    redraw();
}

void Plot::setZoom(const std::optional<Box> &zoom)
{
    if (zoom == m_zoom)
        return;
    m_zoom = zoom;
    redraw();
    if (m_zoomKey.isEmpty())
        return;
    QJsonObject state;
    if (zoom)
        state["box"] = QJsonArray{zoom->low.x(), zoom->low.y(), zoom->high.x(), zoom->high.y()};
    m_workspace.setViewState(m_zoomKey, state);
}

void Plot::zoomTo(const Box &box)
{
    if (m_below) {
        Box lower = m_below->m_view.box;
        lower.low.x() = box.low.x();
        lower.high.x() = box.high.x();
        m_below->setZoom(lower);
    }
    setZoom(box);
}

void Plot::refit()
{
    for (Plot *plot : {this, m_above, m_below}) {
        if (plot)
            plot->setZoom({});
    }
}

void Plot::zoomAbout(const QPointF &pixel, double factorX, double factorY)
{
    const Point fixed = m_view.toPoint(pixel);
    const auto scaled = [&](const Point &corner) {
        return Point(fixed.x() + (corner.x() - fixed.x()) / factorX, fixed.y() + (corner.y() - fixed.y()) / factorY);
    };
    const QRectF areaBefore = m_view.area;
    zoomTo({scaled(m_view.box.low), scaled(m_view.box.high)});
    // Longer numbers move the axis, which must not move the point under the pointer.
    prepare();
    if (m_view.area != areaBefore && areaBefore.contains(pixel))
        panBy(m_view, pixel - m_view.toPixel(fixed));
}

void Plot::panBy(const Viewport &from, const QPointF &pixels)
{
    const Point shift(-pixels.x() * from.pixelSize().x(), pixels.y() * from.pixelSize().y());
    zoomTo({from.box.low + shift, from.box.high + shift});
}

Hit Plot::hitOrLegendAt(const QPointF &pixel)
{
    prepare();
    if (!m_message.isEmpty())
        return {};
    if (const std::optional<Index> constraint = m_heading.constraintAt(pixel))
        return {.constraint = constraint};
    return hitAt(pixel);
}

void Plot::showHit(const Hit &hit)
{
    const bool clickable = hit.constraint || hit.position;
    setCursor(hit.pointer == Qt::ArrowCursor && clickable ? Qt::PointingHandCursor : hit.pointer);
    if (hit.constraint || m_hovering)
        m_workspace.hover(hit.constraint);
    m_hovering = hit.constraint.has_value();
    if (hit.readout != m_readout) {
        m_readout = hit.readout;
        update();
    }
}

void Plot::click(const QPointF &pixel, Qt::KeyboardModifiers modifiers)
{
    const Hit hit = hitOrLegendAt(pixel);
    const bool adding = modifiers.testFlag(Qt::ControlModifier);
    std::vector<Index> selection = adding ? m_workspace.selection() : std::vector<Index>{};
    if (hit.constraint && std::erase(selection, *hit.constraint) == 0)
        selection.push_back(*hit.constraint);
    if (hit.constraint || !hit.position)
        m_workspace.select(std::move(selection));
    if (hit.position)
        m_workspace.setCursor(std::min(*hit.position, m_workspace.lastPosition()));
}

Point Plot::snappingLeeway(Qt::KeyboardModifiers modifiers) const
{
    const double pixels = modifiers.testFlag(Qt::ControlModifier) ? 0.5 : 3.5;
    return pixels * theme().scale * m_view.pixelSize();
}

void Plot::abandonDrag()
{
    const std::optional<Press> press = std::exchange(m_press, std::nullopt);
    if (press && press->taken)
        endDrag(true);
}

void Plot::mousePressEvent(QMouseEvent *event)
{
    prepare();
    abandonDrag();
    m_beforeClick.reset();
    if (!m_message.isEmpty() || !(event->button() & (Qt::LeftButton | Qt::MiddleButton)))
        return;
    const bool taken = event->button() == Qt::LeftButton && beginDrag(event->position(), event->modifiers());
    m_press = Press{event->position(), m_view, taken, false};
}

void Plot::mouseMoveEvent(QMouseEvent *event)
{
    m_pointer = event->position();
    if (!m_press) {
        showHit(hitOrLegendAt(m_pointer));
        return;
    }
    const QPointF travelled = m_pointer - m_press->pixel;
    if (!m_press->moved && travelled.manhattanLength() < plotDragThreshold)
        return;
    m_press->moved = true;
    if (!std::exchange(m_readout, {}).isEmpty())
        update();
    if (m_press->taken) {
        prepare();
        dragTo(m_pointer, event->modifiers());
    } else {
        setCursor(Qt::ClosedHandCursor);
        panBy(m_press->view, travelled);
    }
}

void Plot::mouseReleaseEvent(QMouseEvent *event)
{
    const std::optional<Press> press = std::exchange(m_press, std::nullopt);
    if (!press)
        return;
    if (press->taken)
        endDrag(!press->moved);
    if (press->moved || event->button() != Qt::LeftButton) {
        unsetCursor();
        redraw();
        return;
    }
    prepare();
    m_beforeClick = BeforeClick{m_workspace.cursor(), m_workspace.selection()};
    if (m_message.isEmpty())
        click(event->position(), event->modifiers());
}

void Plot::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    abandonDrag();
    if (const std::optional<BeforeClick> before = std::exchange(m_beforeClick, std::nullopt)) {
        m_workspace.select(before->selection);
        if (m_workspace.cursor() != before->cursor)
            m_workspace.setCursor(before->cursor);
    }
    refit();
}

void Plot::wheelEvent(QWheelEvent *event)
{
    prepare();
    if (!m_message.isEmpty() || m_press || event->angleDelta().y() == 0)
        return;
    const double factor = std::pow(zoomPerNotch, event->angleDelta().y() / 120.0);
    const QPointF pixel = event->position();
    // Over an axis's numbers, that axis alone.
    const bool onlyY = !m_equalScales && pixel.x() < m_view.area.left();
    const bool onlyX = !m_equalScales && !onlyY && pixel.y() > m_view.area.bottom();
    zoomAbout(pixel, onlyY ? 1 : factor, onlyX ? 1 : factor);
    m_readout.clear();
}

bool Plot::event(QEvent *event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto &key = static_cast<const QKeyEvent &>(*event);
        if (isPlotKey(key) || (m_press && key.key() == Qt::Key_Escape)) {
            event->accept();
            return true;
        }
    } else if (event->type() == QEvent::Hide) {
        abandonDrag();
    }
    return QCustomPlot::event(event);
}

void Plot::keyPressEvent(QKeyEvent *event)
{
    if (m_press && event->key() == Qt::Key_Escape) {
        abandonDrag();
        return;
    }
    if (!isPlotKey(*event)) {
        QCustomPlot::keyPressEvent(event);
        return;
    }
    prepare();
    const int key = event->key();
    const double stride = 0.1 * std::min(m_view.area.width(), m_view.area.height());
    const double factor = std::pow(zoomPerNotch, key == Qt::Key_Minus ? -2 : 2);
    if (key == Qt::Key_Home)
        refit();
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        panBy(m_view, {key == Qt::Key_Left ? stride : -stride, 0});
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        panBy(m_view, {0, key == Qt::Key_Up ? stride : -stride});
    else
        zoomAbout(m_view.area.center(), factor, factor);
}

void Plot::leaveEvent(QEvent * /*event*/)
{
    showHit({});
}

} // namespace qpx
