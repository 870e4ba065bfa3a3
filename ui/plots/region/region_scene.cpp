#include "ui/plots/region/region_scene.h"

#include "ui/workspace/workspace.h"

#include <algorithm>

namespace qpx {
namespace {

/// Those with the largest multipliers.
std::vector<Index> strongestAtOptimum(const Model &model, const std::vector<Boundary> &boundaries, std::size_t most)
{
    std::vector<Index> active;
    const Vector &u = model.exact.u;
    for (Index i = 0; model.hasOptimum() && i < u.size(); ++i) {
        if (u(i) != 0 && boundaries[i].half.hasLine())
            active.push_back(i);
    }
    const auto pull = [&](Index i) { return -std::abs(u(i)) * length(boundaries[i].half.normal); };
    std::ranges::stable_sort(active, {}, pull);
    active.resize(std::min(active.size(), most));
    return active;
}

} // namespace

RegionScene RegionScene::compose(const Section &section, Region region, const Viewport &view,
                                 const Workspace &workspace)
{
    RegionScene scene{view, std::move(region), {}, 0};
    const std::vector<Boundary> &boundaries = section.boundaries();
    const Result &exact = section.model().exact;
    if (exact.status == Status::Infeasible)
        scene.region = {};
    std::vector<Region::Edge> &borders = scene.region.edges;
    std::ranges::stable_sort(borders, {},
                             [&](const Region::Edge &edge) { return -length(view.onScreen(edge.segment).along()); });

    const auto add = [&](std::span<const Index> constraints) {
        for (const Index i : constraints.first(std::min(constraints.size(), mostSceneLines))) {
            if (i >= std::ssize(boundaries))
                continue; // Until the next paint, the workspace may already speak of a newer problem.
            const std::optional<LineSegment> line = clipBoundary(boundaries[i].half, view.box);
            if (!line || scene.edgeOf(i))
                continue;
            // Dozens of bounds can fall on one line of a slice; the first stands for all.
            const auto covers = [&](const SceneEdge &edge) {
                return view.pixelsBetween(edge.line.from, line->from) + view.pixelsBetween(edge.line.to, line->to) < 1;
            };
            if (scene.edges.size() >= mostDecidingEdges && section.isSlice() && !workspace.isLit(i)
                && std::ranges::any_of(scene.edges, covers))
                continue;
            const auto border = std::ranges::find(borders, i, &Region::Edge::constraint);
            scene.edges.push_back({i, *line, border == borders.end() ? std::nullopt : std::optional(border->segment),
                                   workspace.isLit(i), std::ranges::count(exact.conflict, i) > 0});
        }
    };
    const std::vector<Index> across = linesAcross(boundaries, view.box);
    scene.crossingCount = std::ssize(across);

    add(exact.conflict);
    add(strongestAtOptimum(section.model(), boundaries, mostDecidingEdges));
    for (std::size_t k = 0; k < borders.size() && borders.size() <= mostSceneLines; ++k)
        add(std::array{borders[k].constraint});
    if (across.size() <= mostSceneLines)
        add(across);
    // Last, so that lighting a constraint moves no other's label.
    if (workspace.hovered())
        add(std::array{*workspace.hovered()});
    add(workspace.selection());
    return scene;
}

const SceneEdge *RegionScene::edgeOf(Index constraint) const
{
    const auto found = std::ranges::find(edges, constraint, &SceneEdge::constraint);
    return found == edges.end() ? nullptr : &*found;
}

const SceneEdge *RegionScene::edgeNear(const QPointF &pixel, double reach) const
{
    constexpr double litAdvantage = 1.5; // Pixels.
    const SceneEdge *nearest = nullptr;
    for (const SceneEdge &edge : edges) {
        const double gap = distance({pixel.x(), pixel.y()}, view.onScreen(edge.line)) - (edge.lit ? litAdvantage : 0);
        if (gap < reach) {
            reach = gap;
            nearest = &edge;
        }
    }
    return nearest;
}

Point RegionScene::middle() const
{
    Point sum(0, 0);
    for (const Point &corner : region.outline)
        sum += corner;
    return region.outline.empty() ? view.box.centre() : Point(sum / double(region.outline.size()));
}

} // namespace qpx
