#include "ui/plots/region/hand/hand_plot.h"

#include "core/analysis/geometry/contours.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace qpx {
namespace {

constexpr double keyStride = 8; // Pixels at the usual scale.

std::optional<QPointF> arrowOfKey(int key)
{
    switch (key) {
    case Qt::Key_Left:
        return QPointF(-1, 0);
    case Qt::Key_Right:
        return QPointF(1, 0);
    case Qt::Key_Up:
        return QPointF(0, -1);
    case Qt::Key_Down:
        return QPointF(0, 1);
    default:
        return {};
    }
}

} // namespace

HandPlot::HandPlot(Workspace &workspace, QWidget *parent)
    : RegionPlot(workspace, parent)
{
    connect(&workspace, &Workspace::problemChanged, this, [this] {
        holdFrame(m_editing);
        if (!m_editing) // An undo, or another file: what was held is gone.
            endDrag(false);
    });
    connect(&workspace, &Workspace::gestureEnded, this, [this] {
        if (m_edit && m_edit->begun()) {
            m_edit.reset();
            endDrag(false);
        }
    });
}

void HandPlot::setTool(Tool tool)
{
    endDrag(false);
    m_tool = tool;
    emit handChanged();
}

bool HandPlot::canDrag() const
{
    // The picture must be of the problem that would be edited.
    const Workspace &space = workspace();
    return section() && space.problem()->variableCount() == 2 && !space.fault()
           && (space.model()->problem == space.problem() || *space.model()->problem == *space.problem());
}

std::vector<Grip> HandPlot::grips(Grip::Kind kind) const
{
    // Circles stay circles whatever C is.
    if (!canDrag() || (kind == Grip::Kind::ContourAxis && (settings().circles || !settings().contours)))
        return {};
    return gripsOf(kind, *section(), scene(), theme().scale);
}

std::vector<Grip> HandPlot::shownHandles() const
{
    using enum Grip::Kind;
    std::vector<Grip> handles;
    if (m_tool != Tool::Move)
        return handles;
    for (const Grip::Kind kind : {FreeMinimum, Vertex, ContourAxis, Turn}) {
        for (const Grip &grip : grips(kind)) {
            if (kind != Turn || workspace().isLit(grip.first))
                handles.push_back(grip);
        }
    }
    return handles;
}

std::optional<Grip> HandPlot::gripAt(const QPointF &pixel) const
{
    if (m_tool == Tool::Step || !canDrag() || !view().area.contains(pixel))
        return {};
    if (m_tool == Tool::Draw)
        return Grip{Grip::Kind::NewEdge, view().toPoint(pixel), -1, -1, scene().middle()};

    std::optional<Grip> nearest;
    double reach = pointReach * theme().scale;
    for (const Grip &grip : shownHandles()) {
        if (const double gap = view().pixelsBetween(grip.place, pixel); gap < reach) {
            reach = gap;
            nearest = grip;
        }
    }
    const SceneEdge *edge = scene().edgeNear(pixel, lineReach * theme().scale);
    if (nearest || !edge)
        return nearest;
    const LineSegment line = view().onScreen(edge->line);
    const double fraction =
        dot(Point(pixel.x(), pixel.y()) - line.from, line.along()) / dot(line.along(), line.along());
    return Grip{Grip::Kind::Edge, edge->line.at(fraction), edge->constraint};
}

QString HandPlot::hint() const
{
    if (m_edit && m_keyGrip)
        return tr("%1 with the arrow keys. Enter keeps it, Esc abandons it; the same key again takes the next.")
            .arg(m_edit->grip().title());
    if (m_edit)
        return tr("Hold Ctrl for finer numbers. Esc abandons the drag.");
    if (m_tool == Tool::Step)
        return tr("Click the constraint whose multiplier should move next. Esc ends this.");
    if (m_tool == Tool::Draw)
        return Grip{Grip::Kind::NewEdge}.hint();
    if (const std::optional<Grip> grip = m_hoverPixel ? gripAt(*m_hoverPixel) : std::nullopt)
        return grip->hint();
    if (workspace().problem()->variableCount() == 2)
        return tr("Drag an edge, a vertex or the centre of the contours. Click a point of the path to go there.");
    return tr("Click a constraint to select it, or a point of the path to go there. Right-click for more.");
}

Hit HandPlot::hitAt(const QPointF &pixel) const
{
    Hit hit = RegionPlot::hitAt(pixel);
    if (m_tool == Tool::Step) {
        const SceneEdge *edge = scene().edgeNear(pixel, pointReach * theme().scale);
        return {edge ? std::optional(edge->constraint) : std::nullopt, {}, hit.position ? QString() : hit.readout};
    }
    const std::optional<Grip> grip = gripAt(pixel);
    if (!grip || (grip->kind == Grip::Kind::Edge && hit.position))
        return hit;
    hit.pointer = grip->pointer();
    if (grip->kind == Grip::Kind::Turn) // Its handles show only while the edge is lit.
        hit.constraint = grip->first;
    else if (grip->kind != Grip::Kind::Edge)
        hit.constraint.reset();
    return hit;
}

bool HandPlot::beginDrag(const QPointF &pixel, Qt::KeyboardModifiers modifiers)
{
    endDrag(false);
    std::optional<Grip> grip = gripAt(pixel);
    if (modifiers.testFlag(Qt::ShiftModifier) && canDrag() && view().area.contains(pixel))
        grip = {Grip::Kind::NewEdge, view().toPoint(pixel), -1, -1, scene().middle()};
    if (!grip)
        return false;
    m_edit.emplace(workspace(), section()->plane(), *grip);
    m_grabOffset = view().toPixel(grip->place) - pixel;
    return true;
}

void HandPlot::dragTo(const QPointF &pixel, Qt::KeyboardModifiers modifiers)
{
    if (!m_edit)
        return;
    if (m_edit->grip().kind == Grip::Kind::Edge)
        setCursor(Qt::ClosedHandCursor);
    moveHand(view().toPoint(pixel + m_grabOffset), modifiers);
}

void HandPlot::moveHand(const Point &place, Qt::KeyboardModifiers modifiers)
{
    const QScopedValueRollback editing(m_editing, true);
    m_edit->moveTo(place, snappingLeeway(settings().snap ? modifiers : Qt::ControlModifier));
    if (!workspace().runner().behind()) // Else the answer is about to repaint it.
        update();
}

void HandPlot::endDrag(bool abandoned)
{
    const QScopedValueRollback editing(m_editing, true);
    std::optional<HandEdit> edit = std::move(m_edit);
    m_edit.reset();
    m_keyGrip.reset();
    if (edit && edit->begun() && m_tool == Tool::Draw)
        m_tool = Tool::Move;
    if (edit)
        edit->finish(abandoned);
    update();
    emit handChanged();
}

void HandPlot::click(const QPointF &pixel, Qt::KeyboardModifiers modifiers)
{
    if (m_tool != Tool::Step && !modifiers.testFlag(Qt::ShiftModifier)) {
        RegionPlot::click(pixel, modifiers);
        return;
    }
    const SceneEdge *edge = scene().edgeNear(pixel, pointReach * theme().scale);
    if (edge && workspace().iterate() && section()->boundaries()[edge->constraint].enabled)
        workspace().stepAlong(edge->constraint);
}

void HandPlot::editInPlace(Problem problem, const QString &description)
{
    endDrag(false);
    const QScopedValueRollback editing(m_editing, true);
    workspace().editProblem(std::move(problem), description);
}

void HandPlot::takeByKeyboard(Grip::Kind kind)
{
    const bool again = m_keyGrip && m_edit->grip().kind == kind;
    std::size_t next = again ? *m_keyGrip + 1 : 0;
    endDrag(false);
    prepare();
    const std::vector<Grip> all = grips(kind);
    if (all.empty()) {
        emit workspace().notice(tr("There is nothing of that kind in view."));
        return;
    }
    const auto isSelected = [&](const Grip &grip) {
        return std::ranges::any_of(workspace().selection(),
                                   [&](Index i) { return i == grip.first || i == grip.second; });
    };
    if (!again)
        next = std::ranges::find_if(all, isSelected) - all.begin();
    setFocus();
    m_keyGrip = next % all.size();
    m_edit.emplace(workspace(), section()->plane(), all[*m_keyGrip]);
    if (kind == Grip::Kind::NewEdge) {
        const Point start = m_edit->place();
        moveHand(start + Point(view().box.width() / 2, 0), {});
    }
    emit handChanged();
}

void HandPlot::paintHeld(Canvas &canvas) const
{
    Grip held = m_edit->grip();
    if (held.kind == Grip::Kind::NewEdge)
        paintGrip(canvas, held, false);
    if (const Quadratic &q = section()->objective(); held.kind == Grip::Kind::ContourAxis) {
        const double level = q(held.pivot) + std::copysign(held.height, q.form.xx);
        canvas.curve(contour(q, level, view().box), canvas.pen(theme().accent, 1.5));
    }
    held.place = m_edit->place();
    paintGrip(canvas, held, true);
}

void HandPlot::paintCursor(Canvas &canvas)
{
    RegionPlot::paintCursor(canvas);
    if (m_edit) {
        paintHeld(canvas);
    } else if (m_hoverPixel) {
        const std::optional<Grip> hot = gripAt(*m_hoverPixel);
        for (const Grip &grip : shownHandles())
            paintGrip(canvas, grip, hot && hot->kind == grip.kind && hot->place == grip.place);
    }
}

void HandPlot::mouseMoveEvent(QMouseEvent *event)
{
    m_hoverPixel = event->position();
    RegionPlot::mouseMoveEvent(event);
    if (!m_edit)
        update();
    emit handChanged();
}

bool HandPlot::takesKey(const QKeyEvent &event) const
{
    const int key = event.key();
    if (key == Qt::Key_Escape)
        return m_keyGrip || (!m_edit && m_tool != Tool::Move);
    return m_keyGrip && (arrowOfKey(key) || key == Qt::Key_Return || key == Qt::Key_Enter);
}

bool HandPlot::event(QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::ShortcutOverride && takesKey(static_cast<const QKeyEvent &>(*event))) {
        event->accept();
        return true;
    }
    if (type == QEvent::Leave) {
        m_hoverPixel.reset();
        update();
        emit handChanged();
    } else if (m_keyGrip && (type == QEvent::FocusOut || type == QEvent::Hide)) {
        endDrag(false);
    }
    return RegionPlot::event(event);
}

void HandPlot::keyPressEvent(QKeyEvent *event)
{
    if (!takesKey(*event)) {
        RegionPlot::keyPressEvent(event);
    } else if (!m_keyGrip) {
        setTool(Tool::Move);
    } else if (const std::optional<QPointF> arrow = arrowOfKey(event->key())) {
        prepare();
        const double stride = event->modifiers().testFlag(Qt::ControlModifier) ? 1 : keyStride * theme().scale;
        moveHand(view().toPoint(view().toPixel(m_edit->place()) + stride * *arrow), event->modifiers());
    } else {
        endDrag(event->key() == Qt::Key_Escape);
    }
}

} // namespace qpx
