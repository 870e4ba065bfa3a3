#include "ui/lessons/thumbnail.h"

#include "core/analysis/geometry/clipping.h"
#include "core/analysis/geometry/contours.h"
#include "core/analysis/geometry/reshaping.h"
#include "core/trace/recorder.h"

#include <QPainter>

namespace qpx {
namespace {

/// More steps than this cannot be told apart in so small a picture.
constexpr std::int64_t thumbnailSteps = 200;

QPolygonF thumbnailPolygon(const Polyline &line, const QTransform &toPixels)
{
    QPolygonF polygon;
    for (const Point &z : line)
        polygon << toPixels.map(QPointF(z.x(), z.y()));
    return polygon;
}

Polyline thumbnailPath(const std::shared_ptr<const Model> &model, const Plan &plan, const std::stop_token &stop)
{
    Polyline path;
    if (!model->dual)
        return path;
    Recorder recorder(model, plan);
    recorder.advance(thumbnailSteps, std::chrono::seconds(1), stop);
    const Recording recording = recorder.snapshot();
    for (std::int64_t position = 0; position <= recording.trace.size(); ++position) {
        const Vector x = recording.at(position).x;
        path.emplace_back(x(0), x(1));
    }
    return path;
}

/// Holds the path, the optimum and the origin, at equal scales.
Box thumbnailFrame(Polyline points, const QSizeF &size)
{
    points.emplace_back(0, 0);
    const QRectF bounds = thumbnailPolygon(points, {}).boundingRect();
    const double aspect = size.width() / size.height();
    const double extent = std::max(bounds.height(), bounds.width() / aspect);
    const double halfHeight = extent > 0 ? 0.75 * extent : 4;
    return boxAround({bounds.center().x(), bounds.center().y()}, halfHeight * aspect, halfHeight);
}

void drawPlaneThumbnail(QPainter &painter, const Model &model, const Polyline &path, const Theme &theme,
                        const QSizeF &size)
{
    const Problem &problem = *model.problem;
    Polyline landmarks = path;
    if (model.hasOptimum())
        landmarks.emplace_back(model.exact.x(0), model.exact.x(1));
    const Box box = thumbnailFrame(landmarks, size);
    const Polyline corners = cornersOf(box);
    const QRectF frame = thumbnailPolygon(corners, {}).boundingRect();
    const double zoom = size.width() / frame.width();
    const QTransform toPixels(zoom, 0, 0, -zoom, -zoom * frame.left(), zoom * frame.bottom());

    std::vector<HalfPlane> edges;
    Polyline region = corners;
    for (const Constraint &constraint : model.constraints) {
        const Vector a = normal(problem, constraint);
        edges.push_back({{a(0), a(1)}, constraint.b()});
        region = constraint.relation == Relation::Equal ? Polyline() : clipPolygon(region, edges.back());
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.region);
    painter.drawPolygon(thumbnailPolygon(region, toPixels));

    const Quadratic Q = objectiveOf(problem);
    painter.setPen(QPen(theme.contour, 0.7));
    for (const double level : contourLevels(Q, box, landmarks.empty() ? 0 : Q(landmarks.back()), 9)) {
        for (const Polyline &piece : contour(Q, level, box))
            painter.drawPolyline(thumbnailPolygon(piece, toPixels));
    }
    for (Index i = 0; i < std::ssize(edges); ++i) {
        painter.setPen(QPen(theme.constraint(i), 1.6));
        if (const auto edge = clipBoundary(edges[i], box))
            painter.drawPolyline(thumbnailPolygon({edge->from, edge->to}, toPixels));
    }
    if (landmarks.empty())
        return;

    painter.setPen(QPen(theme.ink, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(thumbnailPolygon(path, toPixels));
    const QPolygonF marks = thumbnailPolygon(landmarks, toPixels);
    painter.setBrush(theme.background);
    painter.drawEllipse(marks.front(), 2.5, 2.5);
    painter.setBrush(theme.ink);
    if (model.hasOptimum())
        painter.drawEllipse(marks.back(), 2.5, 2.5);
}

void drawBarThumbnail(QPainter &painter, const Vector &x, const Theme &theme, const QSizeF &size)
{
    const double top = std::max(0.0, x.maxCoeff());
    const double range = top - std::min(0.0, x.minCoeff());
    if (range == 0)
        return;
    const QRectF area = QRectF({}, size).adjusted(8, 10, -8, -10);
    const double pitch = area.width() / static_cast<double>(x.size());
    const double zoom = area.height() / range;
    const double axis = area.top() + zoom * top;
    for (Index j = 0; j < x.size(); ++j) {
        const double left = area.left() + (static_cast<double>(j) + 0.12) * pitch;
        painter.fillRect(QRectF(left, axis, 0.76 * pitch, -zoom * x(j)).normalized(), theme.constraint(0));
    }
    painter.setPen(QPen(theme.muted, 1));
    painter.drawLine(QLineF(area.left(), axis, area.right(), axis));
}

} // namespace

QImage thumbnail(const Session &session, const Theme &theme, QSize size, double pixelRatio, const std::stop_token &stop)
{
    QImage image(size * pixelRatio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(theme.background);
    const std::shared_ptr<const Model> model = prepareModel(session.problem, stop);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    if (session.problem->variableCount() == 2)
        drawPlaneThumbnail(painter, *model, thumbnailPath(model, session.runs[session.currentRun].plan, stop), theme,
                           size);
    else if (model->hasOptimum())
        drawBarThumbnail(painter, model->exact.x, theme, size);
    painter.setPen(theme.grid);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF({}, size).adjusted(0.5, 0.5, -0.5, -0.5));
    painter.end();
    return image;
}

} // namespace qpx
