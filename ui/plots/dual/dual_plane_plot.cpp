#include "ui/plots/dual/dual_plane_plot.h"

#include "core/analysis/geometry/snapping.h"
#include "core/analysis/paths/progress.h"
#include "ui/style/math_text.h"

#include <algorithm>
#include <cmath>

namespace qpx {

DualPlanePlot::DualPlanePlot(Workspace &workspace, QWidget *parent)
    : Plot(workspace, "dual.plane", parent)
    , m_paths(*this)
    , m_fractions(workspace)
{
    setAccessibleName(tr("Two multipliers over the contours of the dual function"));
}

void DualPlanePlot::setPair(const std::optional<Pair> &pair)
{
    if (std::exchange(m_chosen, pair) != pair)
        invalidate();
}

void DualPlanePlot::pickPair()
{
    const auto exists = [m = model().dual->size()](const Pair &pair) {
        return pair[0] != pair[1] && std::ranges::min(pair) >= 0 && std::ranges::max(pair) < m;
    };
    Pair pair = m_pair;
    if (m_chosen && exists(*m_chosen)) {
        pair = *m_chosen;
    } else if (!workspace().inGesture() || !exists(pair)) {
        const std::vector<Index> order = rankConstraints(currentRun().recording).order;
        pair = {std::min(order[0], order[1]), std::max(order[0], order[1])};
    }
    if (std::exchange(m_pair, pair) != pair)
        emit pairChanged();
}

void DualPlanePlot::rebuild()
{
    if (!requireDual())
        return;
    const DualProblem &dual = *model().dual;
    if (dual.size() < 2) {
        setMessage(tr("There is only one multiplier. “By step” shows it."));
        return;
    }
    pickPair();
    const auto [i, j] = m_pair;
    m_paths.follow(PathPlane::along(PathPlane::Space::Multipliers, dual.size(), i, j));

    // The slope of φ is the slack.
    const Iterate &last = *currentRun().recording.history.back();
    const bool solved = model().hasOptimum();
    m_phi = {.anchor = inPlane(solved ? model().exact.u : last.u),
             .value = 0,
             .gradient = inPlane(solved ? model().exact.slack : last.slack),
             .form = {dual.G(i, i), dual.G(i, j), dual.G(j, j)}};
    m_phiAtAnchor = solved ? last.sample.phi - last.sample.gap : last.sample.phi;

    if (dual.size() == 2)
        setCaption(tr("Contours of φ."));
    else
        setCaption(solved ? tr("Contours of φ with the other uᵢ at u*.")
                          : tr("Contours of φ with the other uᵢ at their last values."));
    setLegend(runLegend(workspace()));
    setAxes(multiplierText(i), multiplierText(j));
    frame();
}

void DualPlanePlot::frame()
{
    Box box = m_paths.bounds();
    box.include({0, 0});
    box.include(m_phi.anchor);
    for (const auto &point : currentRun().recording.history)
        box.include(inPlane(point->u));

    // A multiplier that hardly moves still gets room enough to show how φ changes along it.
    const Point weight(std::sqrt(m_phi.form.xx), std::sqrt(m_phi.form.yy));
    const double reach = std::max(box.width() * weight.x(), box.height() * weight.y());
    for (const int axis : {0, 1}) {
        const double least = reach > 0 && weight(axis) > 0 ? 0.3 * reach / weight(axis) : 0;
        box.high(axis) = std::max(box.high(axis), box.low(axis) + least);
        if (box.high(axis) == box.low(axis))
            box.high(axis) += 1;
    }
    box = box.padded(0.09, 0.11);
    box.high += Point(0.08 * box.width(), 0.06 * box.height());
    setHome(box);
}

void DualPlanePlot::paintWalls(Canvas &canvas) const
{
    const DualProblem &dual = *model().dual;
    const QColor barred = withAlpha(theme().background, 0.6);
    for (const QColor &wash : {barred, withAlpha(theme().muted, 0.11)}) {
        const double wall = dual.isFree(m_pair[0]) ? -infinity : 0;
        canvas.fillBox({{-infinity, -infinity}, {wall, infinity}}, wash);
        if (!dual.isFree(m_pair[1]))
            canvas.fillBox({{wall, -infinity}, {infinity, 0}}, wash);
    }
    // Each multiplier's own axis, in its constraint's colour.
    const auto axisPen = [&](Index i) { return canvas.pen(theme().constraint(i), workspace().isLit(i) ? 3.5 : 1.4); };
    const Box &box = view().box;
    canvas.line({dual.isFree(m_pair[0]) ? box.low.x() : 0, 0}, {std::max(box.high.x(), 0.0), 0}, axisPen(m_pair[0]));
    canvas.line({0, dual.isFree(m_pair[1]) ? box.low.y() : 0}, {0, std::max(box.high.y(), 0.0)}, axisPen(m_pair[1]));
}

void DualPlanePlot::paintStatic(Canvas &canvas)
{
    canvas.contours(m_phi);
    paintWalls(canvas);
    m_paths.paintAhead(canvas);

    markStart(canvas, start());
    if (model().hasOptimum()) {
        const std::optional<ExactPoint> exact = m_fractions.optimum();
        const auto entry = [&](Index i) {
            return exact ? exactNumberText(exact->u[i]) : numberText(model().exact.u(i));
        };
        const QString name = model().dual->size() == 2 ? "u* = " : "u*: ";
        markOptimum(canvas, m_phi.anchor);
        canvas.labels().beside(name + "(" + entry(m_pair[0]) + ", " + entry(m_pair[1]) + ")", m_phi.anchor, theme().ink,
                               QFont::DemiBold);
    }
    canvas.labels().beside(tr("start"), start(), theme().muted);
}

void DualPlanePlot::paintCursor(Canvas &canvas)
{
    m_paths.paintWalked(canvas);
    canvas.labels().paint(canvas.painter());
    markIterate(canvas, inPlane(workspace().iterate()->u),
                model().hasOptimum() ? std::optional(m_phi.anchor) : std::nullopt);
}

bool DualPlanePlot::isAtStart(const QPointF &pixel) const
{
    return view().area.contains(pixel) && view().pixelsBetween(start(), pixel) < pointReach * theme().scale;
}

Hit DualPlanePlot::hitAt(const QPointF &pixel) const
{
    if (isAtStart(pixel))
        return {.position = 0, .readout = tr("Drag to choose the starting u"), .pointer = Qt::SizeAllCursor};
    if (!view().area.contains(pixel)) {
        // The title and numbers of an axis stand for its constraint.
        if (pixel.y() < view().area.top() || pixel.x() > view().area.right())
            return {};
        const Index i = m_pair[pixel.y() > view().area.bottom() ? 0 : 1];
        return {.constraint = i, .readout = constraintTag(model(), i)};
    }

    Hit hit{.position = m_paths.positionAt(view(), pixel)};
    const Point point = hit.position ? m_paths.current().at(*hit.position).point : view().toPoint(pixel);
    hit.readout =
        QString("%1 = %2, %3 = %4")
            .arg(multiplierText(m_pair[0]), numberText(point.x()), multiplierText(m_pair[1]), numberText(point.y()));
    if (hit.position) {
        hit.readout.prepend(tr("Step %1").arg(countText(*hit.position)) + "\n");
        return hit;
    }
    hit.readout += "\nφ = " + numberText(m_phiAtAnchor + m_phi(point));
    const QPointF offset = pixel - view().toPixel({0, 0});
    const double reach = lineReach * theme().scale;
    if (std::abs(offset.y()) < reach || std::abs(offset.x()) < reach)
        hit.constraint = m_pair[std::abs(offset.y()) < reach ? 0 : 1];
    return hit;
}

bool DualPlanePlot::beginDrag(const QPointF &pixel, Qt::KeyboardModifiers /*modifiers*/)
{
    if (!isAtStart(pixel) || workspace().fault())
        return false;
    workspace().beginGesture(tr("Move the starting u"));
    return true;
}

void DualPlanePlot::dragTo(const QPointF &pixel, Qt::KeyboardModifiers modifiers)
{
    if (!workspace().inGesture() || !message().isEmpty())
        return;
    Options options = workspace().plan().options;
    options.start.resize(std::max<std::size_t>(options.start.size(), std::ranges::max(m_pair) + 1));
    const Point point = roundestNear(view().toPoint(pixel), snappingLeeway(modifiers));
    for (const int axis : {0, 1})
        options.start[m_pair[axis]] = model().dual->clip(m_pair[axis], point(axis));
    while (!options.start.empty() && options.start.back() == 0)
        options.start.pop_back();
    workspace().setOptions(options);
}

void DualPlanePlot::endDrag(bool abandoned)
{
    if (abandoned)
        workspace().abandonGesture();
    else
        workspace().endGesture();
}

} // namespace qpx
