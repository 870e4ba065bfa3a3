#include "ui/plots/region/edge_painting.h"

#include "ui/style/math_text.h"
#include "ui/workspace/workspace.h"

#include <ranges>

namespace qpx {
namespace {

/// With more lines than this, those that do not bound the region recede.
constexpr std::size_t mostPlainEdges = 8;

/// Short strokes on the right of a line, where its constraint fails.
void hatchForbiddenSide(Canvas &canvas, const RegionScene &scene, const LineSegment &line, const QColor &color)
{
    const double scale = canvas.theme().scale;
    const LineSegment drawn = scene.view.onScreen(line);
    const Point direction = drawn.along().normalized();
    const Point stroke = scale * (5.5 * perpendicular(direction) + 3.5 * direction);
    const double spacing = 8 * scale;
    QList<QLineF> strokes;
    for (int k = 0; k * spacing < length(drawn.along()); ++k) {
        const QPointF foot(drawn.from.x() + k * spacing * direction.x(), drawn.from.y() + k * spacing * direction.y());
        strokes.emplace_back(foot, foot + QPointF(stroke.x(), stroke.y()));
    }
    canvas.painter().setPen(QPen(color, 1));
    canvas.painter().drawLines(strokes);
}

void paintEdge(Canvas &canvas, const RegionScene &scene, const SceneEdge &edge, const Boundary &boundary)
{
    const Theme &theme = canvas.theme();
    const QColor color = theme.constraint(edge.constraint);
    if (edge.lit || edge.inConflict)
        canvas.line(edge.line, canvas.pen(withAlpha(edge.lit ? color : theme.bad, 0.18), 10));
    if (!boundary.enabled) {
        canvas.line(edge.line, canvas.pen(faded(theme, color, 0.7), 1, Qt::DashLine));
        return;
    }
    const bool strong = edge.lit || edge.inConflict;
    const bool plain = scene.edges.size() <= mostPlainEdges;
    if (!boundary.isEquality && (strong || plain))
        hatchForbiddenSide(canvas, scene, edge.line, faded(theme, color, strong ? 0.75 : 0.35));
    if (strong)
        canvas.line(edge.line, canvas.pen(color, 2));
    else
        canvas.line(edge.line, canvas.pen(faded(theme, color, plain ? 0.75 : 0.4), 1));
}

} // namespace

void paintRegionFill(Canvas &canvas, const Section &section, const RegionScene &scene)
{
    // Where a constraint fails all over the plane, what the others allow is only hinted at.
    if (scene.region.extent != Extent::Area)
        return;
    const double strength = section.missedCount() > 0 ? 0.35 : 0.85;
    canvas.fillPolygon(scene.region.outline, withAlpha(canvas.theme().region, strength));
    canvas.labels().setGround(scene.region.outline, faded(canvas.theme(), canvas.theme().region, strength));
}

void paintEdges(Canvas &canvas, const Section &section, const RegionScene &scene)
{
    const Theme &theme = canvas.theme();
    const Region &region = scene.region;
    const QColor thinRegion = faded(theme, theme.accent, 0.42);
    if (region.extent == Extent::Segment)
        canvas.polyline(region.outline, canvas.pen(thinRegion, 11));
    else if (region.extent == Extent::OnePoint)
        canvas.marker(region.outline[0], Marker::Dot, thinRegion, 12);

    for (const Region::Edge &border : region.edges) {
        if (!scene.edgeOf(border.constraint))
            canvas.line(border.segment, QPen(theme.muted, 1));
    }
    for (const SceneEdge &edge : std::views::reverse(scene.edges)) {
        paintEdge(canvas, scene, edge, section.boundaries()[edge.constraint]);
        canvas.labels().avoidLine(edge.line, edge.border || scene.edges.size() <= mostPlainEdges ? 1 : 0.3);
    }
    paintBorders(canvas, scene);
}

void paintBorders(Canvas &canvas, const RegionScene &scene)
{
    for (const auto &edge : std::views::reverse(scene.edges)) {
        if (edge.border)
            canvas.line(*edge.border, canvas.pen(canvas.theme().constraint(edge.constraint), edge.lit ? 3.2 : 2.4));
    }
}

void labelEdges(Canvas &canvas, const Section &section, const RegionScene &scene)
{
    const Model &model = section.model();
    const QFontMetricsF metrics(plotFont(canvas.theme()));
    const auto write = [&](const SceneEdge &edge, const LineSegment &stretch, bool inFull) {
        const Index i = edge.constraint;
        // Measuring text is slow, and no name is shorter than this.
        if (inFull && length(scene.view.onScreen(stretch).along()) < 3 * metrics.height())
            return false;
        QString text = inFull
                           ? metrics.elidedText(constraintTag(model, i), Qt::ElideRight, 0.45 * scene.view.area.width())
                           : QString::number(i + 1);
        if (inFull && !section.boundaries()[i].enabled)
            text = QObject::tr("%1 (off)").arg(text);
        return canvas.labels().along(text, stretch, edge.border.value_or(edge.line).at(0.5),
                                     canvas.theme().constraint(i));
    };

    // In a crowd, a name must fit along its own side of the region, unless the constraint decides the answer.
    const bool plain = scene.edges.size() <= mostPlainEdges;
    std::vector<const SceneEdge *> litButUnnamed;
    for (std::size_t k = 0; k < scene.edges.size(); ++k) {
        const SceneEdge &edge = scene.edges[k];
        const bool active = model.hasOptimum() && model.exact.u(edge.constraint) != 0;
        const bool decides = edge.inConflict || (active && k < mostDecidingEdges);
        const std::optional<LineSegment> stretch = plain || decides ? edge.line : edge.border;
        if (stretch && (k < mostPlainEdges || !decides) && write(edge, *stretch, true))
            continue;
        if (stretch)
            write(edge, *stretch, false);
        if (edge.lit)
            litButUnnamed.push_back(&edge);
    }
    for (std::size_t k = 0; k < std::min(litButUnnamed.size(), mostDecidingEdges); ++k)
        write(*litButUnnamed[k], litButUnnamed[k]->line, true);
}

void labelRegion(Canvas &canvas, const Section &section, const RegionScene &scene)
{
    const Region &region = scene.region;
    const QColor color = faded(canvas.theme(), canvas.theme().accent, 0.8);
    if (section.missedCount() > 0)
        return;
    if (region.extent == Extent::Area)
        canvas.labels().onGround(QObject::tr("feasible"), scene.middle(), color);
    else if (region.extent == Extent::Segment)
        canvas.labels().beside(QObject::tr("feasible"), scene.middle(), color);
}

void paintWorkedEdge(Canvas &canvas, const Section &section, const RegionScene &scene, const Workspace &workspace)
{
    const std::optional<Step> step = workspace.step();
    if (!step || step->coordinate < 0 || workspace.cursorIsAtAnswer())
        return;
    const Index i = step->coordinate;
    const std::optional<LineSegment> line = clipBoundary(section.boundaries()[i].half, scene.view.box);
    if (!line || !section.boundaries()[i].enabled)
        return;
    const QColor color = canvas.theme().constraint(i);
    canvas.line(*line, canvas.pen(withAlpha(color, 0.2), 7));
    canvas.line(*line, canvas.pen(color, 2.6));
    if (!scene.edgeOf(i))
        canvas.labels().along(constraintTag(section.model(), i), *line, line->at(0.2), color);
}

} // namespace qpx
