#include "ui/plots/region/hand/grips.h"

#include "core/analysis/geometry/contours.h"

namespace qpx {
namespace {

// In pixels at the usual scale.
constexpr double turnLever = 64;
constexpr double handledContourRadius = 80;
/// More corners than this make a curve, which has no handles.
constexpr std::size_t mostVertexGrips = 40;

/// The middle of what the edge gives to the region, moved inwards if a lever would leave the view.
Point edgeMiddle(const RegionScene &scene, const SceneEdge &edge, double lever)
{
    const LineSegment line = scene.view.onScreen(edge.line);
    const double span = length(line.along());
    const double at = length(scene.view.onScreen(edge.border.value_or(edge.line).at(0.5)) - line.from);
    const double margin = 1.2 * lever;
    return edge.line.at(span > 2 * margin ? std::clamp(at, margin, span - margin) / span : 0.5);
}

void addEdgeGrips(std::vector<Grip> &grips, Grip::Kind kind, const RegionScene &scene, double scale)
{
    const double lever = turnLever * scale;
    for (const SceneEdge &edge : scene.edges) {
        const Point middle = edgeMiddle(scene, edge, lever);
        const double span = length(scene.view.onScreen(edge.line).along());
        if (kind == Grip::Kind::Edge) {
            grips.push_back({kind, middle, edge.constraint});
        } else if (span > lever) {
            for (const double side : {1.0, -1.0})
                grips.push_back({kind, middle + side * std::min(lever / span, 0.4) * edge.line.along(), edge.constraint,
                                 -1, middle});
        }
    }
}

void addContourGrips(std::vector<Grip> &grips, const Section &section, const RegionScene &scene, const Point &centre,
                     double scale)
{
    const Quadratic &q = section.objective();
    const auto axes = q.form.axes();
    const auto armOf = [&](int k, double height) -> Point {
        return std::sqrt(height / std::abs(axes[k].value)) * axes[k].direction;
    };
    const auto pixelsOf = [&](double height) {
        const auto pixels = [&](int k) { return length(armOf(k, height).cwiseQuotient(scene.view.pixelSize())); };
        return std::max(pixels(0), pixels(1));
    };

    // Of the contours that are drawn, the one nearest to a handy size.
    const double handy = handledContourRadius * scale;
    double height = std::pow(handy / pixelsOf(1), 2);
    double misfit = std::log(2.0);
    for (const double level : contourLevels(q, scene.view.box, 0, drawnContourCount)) {
        const double candidate = std::abs(level - q(centre));
        if (const double off = std::abs(std::log(pixelsOf(candidate) / handy)); off < misfit) {
            misfit = off;
            height = candidate;
        }
    }
    for (const int k : {0, 1}) {
        Point arm = armOf(k, height);
        // Up and to the left, away from the centre's label, unless that is out of view.
        if (arm.y() < arm.x())
            arm = -arm;
        if (!scene.view.box.contains(centre + arm))
            arm = -arm;
        grips.push_back({Grip::Kind::ContourAxis, centre + arm, -1, -1, centre, height, length(armOf(1 - k, height))});
    }
}

} // namespace

QString Grip::title() const
{
    const std::array titles{QObject::tr("Move a constraint"),    QObject::tr("Turn a constraint"),
                            QObject::tr("Move a vertex"),        QObject::tr("Move the unconstrained optimum"),
                            QObject::tr("Reshape the contours"), QObject::tr("Draw a constraint")};
    return titles[std::size_t(kind)];
}

QString Grip::hint() const
{
    switch (kind) {
    case Kind::Edge:
        return QObject::tr("Drag to move constraint %1, or a round handle to turn it. Right-click for more.")
            .arg(first + 1);
    case Kind::Turn:
        return QObject::tr("Drag to turn constraint %1.").arg(first + 1);
    case Kind::Vertex:
        return QObject::tr("Drag to move the vertex of constraints %1 and %2.")
            .arg(std::min(first, second) + 1)
            .arg(std::max(first, second) + 1);
    case Kind::FreeMinimum:
        return QObject::tr("Drag to move the centre of the contours. This changes p.");
    case Kind::ContourAxis:
        return QObject::tr("Drag to stretch and turn the contours. This changes C.");
    case Kind::NewEdge:
        return QObject::tr("Drag a line across the plot to add a constraint.");
    }
    return {};
}

Qt::CursorShape Grip::pointer() const
{
    if (kind == Kind::NewEdge)
        return Qt::CrossCursor;
    return kind == Kind::Edge ? Qt::OpenHandCursor : Qt::SizeAllCursor;
}

std::vector<Grip> gripsOf(Grip::Kind kind, const Section &section, const RegionScene &scene, double scale)
{
    std::vector<Grip> grips;
    const Model &model = section.model();
    if (kind == Grip::Kind::Edge || kind == Grip::Kind::Turn) {
        addEdgeGrips(grips, kind, scene, scale);
    } else if (kind == Grip::Kind::Vertex && scene.region.vertices.size() <= mostVertexGrips) {
        for (const Region::Vertex &vertex : scene.region.vertices)
            grips.push_back({kind, vertex.place, vertex.first, vertex.second});
    } else if (kind == Grip::Kind::FreeMinimum && model.dual) {
        grips.push_back({kind, section.plane().project(model.dual->freeMinimum())});
    } else if (kind == Grip::Kind::ContourAxis && model.dual) {
        addContourGrips(grips, section, scene, section.plane().project(model.dual->freeMinimum()), scale);
    } else if (kind == Grip::Kind::NewEdge) {
        const Point start = scene.view.box.centre() - Point(scene.view.box.width() / 4, 0);
        grips.push_back({kind, start, -1, -1, scene.middle()});
    }
    std::erase_if(grips, [&](const Grip &grip) { return !scene.view.box.contains(grip.place); });
    return grips;
}

void paintGrip(Canvas &canvas, const Grip &grip, bool hot)
{
    const Theme &theme = canvas.theme();
    const bool ofEdge = grip.kind == Grip::Kind::Edge || grip.kind == Grip::Kind::Turn;
    const QColor color = ofEdge ? theme.constraint(grip.first) : theme.accent;
    if (grip.kind == Grip::Kind::Turn)
        canvas.marker(grip.pivot, Marker::Dot, color, 3.5);
    if (grip.kind == Grip::Kind::ContourAxis)
        canvas.line(grip.pivot, grip.place, canvas.pen(withAlpha(color, hot ? 0.9 : 0.5), 1, Qt::DashLine));

    QPainter &painter = canvas.painter();
    const QPointF centre = canvas.toPixel(grip.place);
    if (!canvas.viewport().area.contains(centre))
        return;
    if (hot) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(color, 0.22));
        painter.drawEllipse(centre, 12 * theme.scale, 12 * theme.scale);
    }
    painter.setPen(canvas.pen(color, 1.5));
    painter.setBrush(hot ? color : theme.background);
    const QPointF corner = 3.5 * theme.scale * QPointF(1, 1);
    if (grip.kind == Grip::Kind::Turn)
        painter.drawEllipse(centre, 5 * theme.scale, 5 * theme.scale);
    else if (grip.kind != Grip::Kind::FreeMinimum)
        painter.drawRect(QRectF(centre - corner, centre + corner));
}

} // namespace qpx
