#include "ui/plots/dual/multiplier_plot.h"

#include "ui/style/math_text.h"

#include <algorithm>
#include <array>
#include <ranges>

namespace qpx {
namespace {

constexpr Index mostLeadingCurves = 6;
constexpr Index mostCurves = 24;
constexpr Index mostOverlaidCurves = 3; ///< Of each other run.
constexpr Index mostLitCurves = 12;

/// Colours repeat among many constraints, so each leading curve also has a shape of its own.
constexpr std::array<Marker, mostLeadingCurves> leadingMarkers{Marker::Dot, Marker::Square, Marker::Diamond,
                                                               Marker::Up,  Marker::Down,   Marker::Ring};

} // namespace

MultiplierPlot::MultiplierPlot(Workspace &workspace, QWidget *parent)
    : TimePlot(workspace, "dual.steps", parent)
{
    setAccessibleName(tr("The multipliers by step"));
}

std::vector<Index> MultiplierPlot::leading() const
{
    std::vector<Index> constraints;
    for (const Curve &each : m_curves) {
        if (each.leading)
            constraints.push_back(each.constraint);
    }
    return constraints;
}

std::vector<Index> MultiplierPlot::litConstraints() const
{
    std::vector<Index> lit = workspace().selection();
    lit.resize(std::min(std::ssize(lit), mostLitCurves));
    if (const std::optional<Index> hovered = workspace().hovered(); hovered && std::ranges::count(lit, *hovered) == 0)
        lit.push_back(*hovered);
    return lit;
}

Marker MultiplierPlot::markerOf(Index constraint) const
{
    const auto rank = std::ranges::find(m_curves, constraint, &Curve::constraint) - m_curves.begin();
    return rank < std::min(mostLeadingCurves, std::ssize(m_curves)) ? leadingMarkers[rank] : Marker::Dot;
}

Path MultiplierPlot::curveOf(const History &points, Index constraint) const
{
    return curve(points, [constraint](const Iterate &iterate) { return iterate.u(constraint); }, Joining::Stairs);
}

void MultiplierPlot::rebuild()
{
    if (!requireDual())
        return;
    const Ranking ranking = rankConstraints(currentRun().recording);
    const Index m = std::ssize(ranking.order);
    const Index count = m <= mostLeadingCurves ? m : std::clamp<Index>(ranking.moving, 1, mostCurves);

    Box values;
    values.include({0, 0});
    const auto add = [&](std::vector<Curve> &curves, const History &points, Index rank) {
        curves.push_back({ranking.order[rank], rank < mostLeadingCurves, curveOf(points, ranking.order[rank])});
        values.merge(curves.back().path.bounds());
    };
    m_curves.clear();
    for (Index rank = 0; rank < count; ++rank)
        add(m_curves, history(), rank);
    m_others.clear();
    for (const Run &run : workspace().runs()) {
        m_others.emplace_back();
        for (Index rank = 0; &run != workspace().run() && rank < std::min(ranking.moving, mostOverlaidCurves); ++rank)
            add(m_others.back(), run.recording.history, rank);
    }

    describe(ranking);
    setAxes(timeTitle(), "uᵢ");
    frameRuns(values.low.y(), values.height() > 0 ? values.high.y() : 1);
}

void MultiplierPlot::describe(const Ranking &ranking)
{
    const Index m = std::ssize(ranking.order);
    if (ranking.moving == 0) {
        setCaption(tr("No multiplier has moved."));
    } else if (ranking.moving > std::ssize(m_curves)) {
        setCaption(tr("The %1 busiest of %2:").arg(m_curves.size()).arg(countText(m)));
    } else if (m > std::ssize(m_curves)) {
        setCaption(tr("The %1 of %2 that move:").arg(m_curves.size()).arg(countText(m)));
    }
    std::vector<Index> named = leading();
    std::ranges::sort(named);
    std::vector<LegendEntry> entries;
    entries.reserve(named.size());
    for (const Index i : named)
        entries.push_back({multiplierText(i), theme().constraint(i), Qt::NoPen, markerOf(i), i});
    for (LegendEntry &entry : otherRunsLegend(workspace())) {
        entry.color = theme().muted;
        entries.push_back(std::move(entry));
    }
    setLegend(std::move(entries));
}

void MultiplierPlot::paintOtherRuns(Canvas &canvas) const
{
    for (int k = 0; k < std::ssize(m_others); ++k) {
        for (const Curve &each : m_others[k])
            paintCurve(canvas, each.path, canvas.pen(theme().constraint(each.constraint), 1, runDash(k)));
    }
}

void MultiplierPlot::paintStatic(Canvas &canvas)
{
    const std::vector<Index> lit = litConstraints();
    for (const Curve &each : m_curves) {
        if (!each.leading)
            paintCurve(canvas, each.path, canvas.pen(faded(theme(), theme().contour, 0.75), 1));
    }
    paintOtherRuns(canvas);
    for (const auto &each : std::views::reverse(m_curves)) {
        const QColor color = faded(theme(), theme().constraint(each.constraint), lit.empty() ? 1 : 0.55);
        if (each.leading)
            paintCurve(canvas, each.path, canvas.pen(color, 1.8));
    }
    for (const Index i : lit)
        paintCurve(canvas, curveOf(history(), i), canvas.pen(theme().constraint(i), 3));
}

void MultiplierPlot::paintCursor(Canvas &canvas)
{
    paintCursorLine(canvas);
    const Iterate &iterate = *workspace().iterate();
    std::vector<Index> named = litConstraints();
    for (const Index i : leading()) {
        if (!workspace().isLit(i))
            named.push_back(i);
    }
    const double x = coordinateOf(iterate.sample);
    for (const Index i : std::views::reverse(named))
        canvas.landmark({x, iterate.u(i)}, markerOf(i), theme().constraint(i), 3.8);
    for (const Index i : named) {
        if (iterate.u(i) != 0 || workspace().isLit(i))
            canvas.labels().beside(multiplierText(i), Point(x, iterate.u(i)), theme().constraint(i),
                                   workspace().isLit(i) ? QFont::DemiBold : QFont::Normal);
    }
}

Hit MultiplierPlot::hitAt(const QPointF &pixel) const
{
    if (!view().area.contains(pixel))
        return {};
    const Iterate &iterate = iterateNear(pixel);
    Hit hit{.position = positionAt(pixel), .readout = momentText(iterate.sample)};
    double nearest = lineReach * theme().scale;
    const auto consider = [&](Index i) {
        const double distance = std::abs(view().pixelY(iterate.u(i)) - pixel.y());
        if (distance < nearest) {
            nearest = distance;
            hit.constraint = i;
        }
    };
    for (const Curve &each : m_curves)
        consider(each.constraint);
    std::ranges::for_each(litConstraints(), consider);
    if (hit.constraint) {
        hit.readout += "\n" + constraintTag(*workspace().model(), *hit.constraint) + "\n"
                       + multiplierText(*hit.constraint) + " = " + numberText(iterate.u(*hit.constraint));
    }
    return hit;
}

} // namespace qpx
