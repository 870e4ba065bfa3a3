#include "ui/plots/region/region_plot.h"

#include "core/analysis/geometry/contours.h"
#include "core/analysis/geometry/framing.h"
#include "core/analysis/geometry/snapping.h"
#include "ui/plots/region/edge_painting.h"
#include "ui/style/math_text.h"

namespace qpx {
namespace {

/// Room around what is framed, for its labels.
constexpr double regionFramePadding = 0.14;

/// A region this many times smaller than the path is framed alone. With two variables the path is the lesson.
constexpr double speckInThePlane = 20;
constexpr double speckInASlice = 5;
/// A path with more corners in view than this is dense.
constexpr std::size_t mostPlainPath = 150;
/// A number this small beside others in the picture is the rounding of 0.
constexpr double shownRounding = 1e-10;

PathPlane pathPlaneOf(const Plane &plane)
{
    return {PathPlane::Space::Variables, plane.readers[0], plane.readers[1]};
}

/// An arrow at the rim of the view, towards a point beyond it.
void pointOutOfView(Canvas &canvas, const Point &point, const QString &name, const QColor &color)
{
    const Box &box = canvas.viewport().box;
    const std::optional<LineSegment> way = clipSegment({box.centre(), point}, box.padded(-0.01, -0.01));
    if (!way)
        return;
    const double pixels = canvas.viewport().pixelsBetween(way->from, way->to);
    const Point tail = way->at(1 - 24 * canvas.theme().scale / pixels);
    canvas.arrow(tail, way->to, canvas.pen(color, 2.2));
    canvas.labels().beside(name, tail, color, QFont::DemiBold);
}

/// u* need not be unique, so a run that has found one is shown with its own.
const Vector &optimalMultipliers(const Recording &recording)
{
    return recording.result.status == Status::Optimal ? recording.result.u : recording.model->exact.u;
}

} // namespace

RegionPlot::RegionPlot(Workspace &workspace, QWidget *parent)
    : Plot(workspace, RegionSettings::key, parent)
    , m_source(*this)
    , m_paths(*this)
    , m_fractions(workspace)
{
    setAccessibleName(tr("Feasible region"));
    connect(&workspace, &Workspace::cursorMoved, this, &RegionPlot::followCursor);
    connect(&workspace, &Workspace::highlightChanged, this, [this] { m_highlightStale = true; });
    connect(&workspace, &Workspace::loaded, this, [this] { m_framedPlane.reset(); });
    workspace.watchViewState(RegionSettings::key, this, &RegionPlot::invalidate);
}

const Section *RegionPlot::section() const
{
    if (!m_found || !message().isEmpty())
        return nullptr;
    return m_throughIterate ? &*m_throughIterate : &m_found->section;
}

RegionWords::Through RegionPlot::through() const
{
    if (m_throughIterate)
        return RegionWords::Through::Iterate;
    if (model().hasOptimum())
        return RegionWords::Through::Optimum;
    if (model().dual)
        return RegionWords::Through::FinalPoint;
    return m_found->section.through().isZero(0) ? RegionWords::Through::Origin : RegionWords::Through::NearestPoint;
}

void RegionPlot::followCursor()
{
    if (m_settings.throughIterate)
        invalidate();
    else if (workspace().cursorIsAtAnswer() != m_paintedAnswer)
        redraw();
}

void RegionPlot::rebuild()
{
    const bool framedWholePath = framesWholePath();
    m_settings = RegionSettings::of(workspace());
    if (framesWholePath() != framedWholePath)
        m_framedPlane.reset();
    m_scene.reset();
    m_throughIterate.reset();
    m_found = m_source.follow(currentRun(), m_settings);
    if (!m_found) {
        setMessage(tr("Finding the plane…"));
        return;
    }
    m_paths.follow(pathPlaneOf(m_found->section.plane()));
    setEqualScales(m_settings.equalScales || m_settings.circles);
    frame();
    const Iterate *iterate = m_settings.throughIterate ? workspace().iterate() : nullptr;
    if (iterate && iterate->x.size() > 2 && iterate->x.allFinite())
        m_throughIterate.emplace(m_found->section).moveThrough(iterate->x, iterate->slack, iterate->sample.objective);
    describe();
    emit planeChosen(m_found->chosen);
}

void RegionPlot::describe()
{
    const Problem &problem = *m_found->section.model().problem;
    const ChosenPlane &chosen = m_found->chosen;
    const bool circles = m_settings.circles && m_found->section.objective().form.isDefinite();
    if (circles)
        setAxes("y₁", "y₂");
    else
        setAxes(RegionWords::axisTitle(problem, chosen.axes[0]), RegionWords::axisTitle(problem, chosen.axes[1]));
    setCaption(RegionWords::sliceCaption(problem, chosen, through(), circles));
    setLegend(runLegend(workspace()));
}

bool RegionPlot::framesWholePath() const
{
    return m_settings.wholePath || m_settings.throughIterate || m_settings.plane.kind == PlaneRequest::Kind::Path;
}

void RegionPlot::frame()
{
    const Section &section = m_found->section;
    const std::shared_ptr<const Model> &model = currentRun().recording.model;
    const PathPlane plane = pathPlaneOf(section.plane());
    const bool samePlane = m_framedPlane == plane;
    const bool sameModel = m_framedModel.lock() == model;
    if (samePlane && (workspace().inGesture() || (sameModel && workspace().player().playing())))
        return;

    Box essential = m_paths.bounds();
    if (model->dual)
        essential.include(plane.at(model->dual->freeMinimum()));
    if (model->hasOptimum())
        essential.include(plane.at(model->exact.x));
    m_framedModel = model;
    const Box shown = m_holdsFrame && !sameModel && !isZoomed() ? view().box : m_covered;
    if (samePlane && shown.contains(essential) && (sameModel || m_holdsFrame)) {
        m_covered = shown;
        return;
    }
    m_framedPlane = plane;
    Box home = frameRegion(section.boundaries(), essential, model->exact.conflict);
    m_covered = home.padded(regionFramePadding, regionFramePadding);
    if (!framesWholePath() && model->hasOptimum())
        home = closeInOnRegion(section.boundaries(), home, section.isSlice() ? speckInASlice : speckInThePlane);
    setHome(home.padded(regionFramePadding, regionFramePadding));
}

void RegionPlot::refit()
{
    Plot::refit();
    if (workspace().inGesture())
        return;
    m_framedPlane.reset();
    invalidate();
}

const RegionScene &RegionPlot::scene() const
{
    const bool sameBox = m_scene && m_scene->view.box == view().box;
    if (!sameBox || m_scene->view.area != view().area || m_highlightStale) {
        Region region = sameBox ? std::move(m_scene->region) : regionIn(section()->boundaries(), view().box);
        m_scene = RegionScene::compose(*section(), std::move(region), view(), workspace());
        m_highlightStale = false;
    }
    return *m_scene;
}

/// Where a finished run stopped, if that can be told from the optimum.
std::optional<Point> RegionPlot::finalPoint() const
{
    const Recording &recording = currentRun().recording;
    if (!recording.finished || !recording.model->dual)
        return {};
    const Plane &plane = section()->plane();
    Point last = plane.project(recording.result.x);
    if (recording.model->hasOptimum() && !standApart(view(), last, plane.project(recording.model->exact.x)))
        return {};
    return last;
}

std::optional<Point> RegionPlot::optimum() const
{
    return model().hasOptimum() ? std::optional(section()->plane().project(model().exact.x)) : std::nullopt;
}

QString RegionPlot::optimumText() const
{
    if (section()->isSlice())
        return "x*";
    if (const std::optional<ExactPoint> exact = m_fractions.optimum())
        return "x* = " + exactVectorText(exact->x);
    return "x* = " + vectorText(asVector(roundestNear(asPoint(model().exact.x), shownRounding * view().pixelSize())));
}

void RegionPlot::paintLandmarks(Canvas &canvas) const
{
    if (!model().dual)
        return;
    const Point free = section()->plane().project(model().dual->freeMinimum());
    const std::optional<Point> last = finalPoint();
    const std::optional<Point> best = optimum();
    markStart(canvas, free);
    if (last)
        canvas.landmark(*last, Marker::Diamond, theme().warning, 6.5);
    if (best) {
        markOptimum(canvas, *best);
        canvas.labels().beside(optimumText(), *best, theme().ink, QFont::DemiBold);
    }
    if (last)
        canvas.labels().beside(tr("final x"), *last, theme().warning, QFont::DemiBold);
    canvas.labels().beside(RegionWords::freeOptimumName(*model().problem), free, theme().muted);
}

void RegionPlot::paintAhead(Canvas &canvas)
{
    m_pathRecedes =
        section()->isSlice() && !framesWholePath()
        && m_paths.current().thinned(view().box, view().pixelSize(), 2 * mostPlainPath).size() > mostPlainPath;
    canvas.painter().setOpacity(m_pathRecedes ? 0.5 : 1);
    m_paths.paintAhead(canvas);
    canvas.painter().setOpacity(1);
}

void RegionPlot::paintStatic(Canvas &canvas)
{
    const Section &shown = *section();
    const bool throughOptimum = through() == RegionWords::Through::Optimum;
    m_paintedAnswer = workspace().cursorIsAtAnswer();
    Labels &labels = canvas.labels();

    paintRegionFill(canvas, shown, scene());
    std::vector<Polyline> optimalContour;
    if (m_settings.contours) {
        canvas.contours(shown.objective());
        if (throughOptimum)
            optimalContour = contour(shown.objective(), 0, view().box);
        canvas.curve(optimalContour, canvas.pen(theme().muted, 1.3));
    }
    paintEdges(canvas, shown, scene());
    paintAhead(canvas);
    // Their room is kept during the run too, so that no label moves when they appear.
    m_arrows.reset();
    if (throughOptimum && m_settings.condition)
        m_arrows.emplace(shown, optimalMultipliers(currentRun().recording), scene(), theme()).keepLabelsOff(labels);

    if (const QString fault = RegionWords::fault(model()); !fault.isEmpty())
        labels.note(fault, theme().bad);
    for (const QString &remark : RegionWords::remarks(shown, scene()))
        labels.note(remark, theme().muted);
    paintFlatDirection(canvas, shown, scene());
    paintLandmarks(canvas);
    labelEdges(canvas, shown, scene());
    if (m_arrows && m_paintedAnswer)
        m_arrows->label(labels);
    labelRegion(canvas, shown, scene());
    if (!optimalContour.empty()) {
        const double rounding = shownRounding * std::abs(shown.objective()(view().box.low));
        labels.onCurve("Q = " + numberText(roundestNear(shown.objectiveAtAnchor(), rounding)), optimalContour,
                       theme().muted);
    }
}

void RegionPlot::paintWalked(Canvas &canvas) const
{
    // The projection of a long run can cover a slice like a scribble, so it recedes behind the region.
    canvas.painter().setOpacity(m_pathRecedes ? 0.25 : 1);
    m_paths.paintWalked(canvas);
    canvas.painter().setOpacity(1);
    if (m_pathRecedes)
        paintBorders(canvas, scene());
}

void RegionPlot::paintCursor(Canvas &canvas)
{
    paintWorkedEdge(canvas, *section(), scene(), workspace());
    paintWalked(canvas);
    if (m_arrows && m_paintedAnswer)
        m_arrows->paint(canvas);
    canvas.labels().paint(canvas.painter());
    if (workspace().iterate())
        paintIterate(canvas);
}

void RegionPlot::paintIterate(Canvas &canvas) const
{
    const Point here = section()->plane().project(workspace().iterate()->x);
    if (!markIterate(canvas, here, optimum()))
        return;
    if (!view().box.contains(here))
        pointOutOfView(canvas, here, "x(u)", theme().accent);
    else if (!m_paintedAnswer && workspace().cursor() > 0)
        canvas.labels().beside("x(u)", here, theme().accent, QFont::DemiBold);
}

Hit RegionPlot::hitAt(const QPointF &pixel) const
{
    if (!view().area.contains(pixel))
        return {};
    Hit hit;
    hit.position = m_paths.positionAt(view(), pixel);
    if (const SceneEdge *edge = scene().edgeNear(pixel, lineReach * theme().scale); edge && !hit.position)
        hit.constraint = edge->constraint;
    const Point z =
        hit.position && !section()->isSlice() ? m_paths.current().at(*hit.position).point : view().toPoint(pixel);
    hit.readout = RegionWords::readout(*section(), view(), z, hit.constraint);
    if (hit.position)
        hit.readout.prepend(tr("Click to go to step %1").arg(countText(*hit.position)) + '\n');
    return hit;
}

} // namespace qpx
