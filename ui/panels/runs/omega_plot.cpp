#include "ui/panels/runs/omega_plot.h"

#include "ui/panels/runs/show_run.h"
#include "ui/style/math_text.h"

#include <algorithm>
#include <cmath>

namespace qpx {

OmegaPlot::OmegaPlot(Workspace &workspace, QWidget *parent)
    : Plot(workspace, {}, parent)
{
    setAccessibleName(tr("Sweeps against ω"));
    connect(&m_job, &Job::failed, &workspace, &Workspace::trouble);
    connect(&workspace, &Workspace::gestureEnded, this, &Plot::invalidate);
}

void OmegaPlot::setDigits(int digits)
{
    m_digits = digits;
    invalidate();
}

void OmegaPlot::measure(Question question)
{
    m_question = std::move(question);
    m_scan.reset();
    const auto work = [asked = m_question](const std::stop_token &stop) {
        return scanOmega(*asked.model, asked.options, std::pow(10.0, -asked.digits), stop);
    };
    m_job.start(work, [this](OmegaScan scan) {
        m_scan = std::move(scan);
        invalidate();
    });
}

void OmegaPlot::rebuild()
{
    if (!requireDual())
        return;
    const Run &run = *workspace().run();
    if (!run.recording.model->hasOptimum()) {
        setMessage(tr("There is no optimum to converge to."));
        return;
    }
    Question question{run.recording.model, {}, m_digits};
    question.options.order = run.plan.options.order;
    question.options.seed = run.plan.options.seed;
    question.options.start = run.plan.options.start;
    if (question != m_question && !workspace().inGesture())
        measure(question);
    if (question != m_question || !m_scan) {
        setMessage(tr("Trying each ω…"));
        return;
    }
    const OmegaPoint *best = bestPoint();
    if (!best || best->sweeps == 0) {
        setMessage(best ? tr("The start is already the answer, whatever ω is.")
                        : tr("No ω gains %1 digits within %2 sweeps. Ask for fewer digits.")
                              .arg(m_digits)
                              .arg(countText(m_scan->mostSweeps)));
        return;
    }
    Box box;
    for (const OmegaPoint &point : m_scan->points)
        box.include(placeOf(point));
    const double margin = std::max(0.15 * box.height(), 0.2);
    setHome({{0, box.low.y() - margin}, {2.02, box.high.y() + margin}});
    const Order order = question.options.order;
    const QString inOrder = order == Order::Greedy ? tr(", in greedy order") : tr(", in random order");
    setAxes(tr("Hildreth's ω") + (order == Order::Cyclic ? QString() : inOrder), tr("sweeps"), AxisScale::Linear,
            AxisScale::Decades);
}

const OmegaPoint *OmegaPlot::bestPoint() const
{
    const OmegaPoint &best = *std::ranges::min_element(m_scan->points, {}, [](const OmegaPoint &point) {
        return std::pair(point.sweeps.value_or(INT64_MAX), std::abs(point.omega - 1));
    });
    return best.sweeps ? &best : nullptr;
}

Point OmegaPlot::placeOf(const OmegaPoint &point) const
{
    return {point.omega, std::log10(std::max<std::int64_t>(point.sweeps.value_or(m_scan->mostSweeps), 1))};
}

void OmegaPlot::paintStatic(Canvas &canvas)
{
    std::vector<Point> curve;
    for (const OmegaPoint &point : m_scan->points)
        curve.push_back(point.sweeps ? placeOf(point) : Point(point.omega, std::nan("")));
    const Options &options = workspace().run()->plan.options;
    const bool hasOmega = options.method == MethodKind::Hildreth;
    if (hasOmega)
        canvas.verticalLine(options.omega, canvas.pen(theme().muted, 1, Qt::DashLine));
    canvas.polyline(curve, canvas.pen(theme().accent, 1.5));
    for (const OmegaPoint &point : m_scan->points) {
        // An arrowhead stands for "more than this".
        canvas.marker(placeOf(point), point.sweeps ? Marker::Dot : Marker::Up,
                      point.sweeps ? theme().accent : theme().muted, 3);
        canvas.labels().avoid(placeOf(point), 3);
    }
    const OmegaPoint &best = *bestPoint();
    canvas.marker(placeOf(best), Marker::Star, theme().good, 7);
    canvas.labels().avoid(placeOf(best), 7);
    canvas.labels().beside(tr("best: %1 at ω = %2").arg(countText(*best.sweeps), numberText(best.omega, 6)),
                           placeOf(best), theme().good, QFont::DemiBold);
    if (hasOmega) {
        const QRectF &area = view().area;
        const double x = view().pixelX(options.omega);
        const std::array anchors{QPointF(x, area.bottom() - 12), QPointF(x, area.top() + 12)};
        canvas.labels().beside(tr("this run"), anchors, theme().muted);
    }
}

const OmegaPoint *OmegaPlot::pointAt(const QPointF &pixel) const
{
    constexpr double reach = 12;
    if (!m_scan)
        return nullptr;
    const auto distance = [&](const OmegaPoint &point) {
        return QLineF(pixel, view().toPixel(placeOf(point))).length();
    };
    const OmegaPoint &nearest = *std::ranges::min_element(m_scan->points, {}, distance);
    return distance(nearest) <= reach * theme().scale ? &nearest : nullptr;
}

Hit OmegaPlot::hitAt(const QPointF &pixel) const
{
    const OmegaPoint *point = pointAt(pixel);
    if (!point)
        return {};
    const QString sweeps = point->sweeps ? countText(*point->sweeps) : tr("over %1").arg(countText(m_scan->mostSweeps));
    return {.readout = tr("ω = %1, sweeps: %2\nClick to add this run").arg(numberText(point->omega, 6), sweeps),
            .pointer = Qt::PointingHandCursor};
}

void OmegaPlot::click(const QPointF &pixel, Qt::KeyboardModifiers /*modifiers*/)
{
    const OmegaPoint *point = pointAt(pixel);
    if (!point)
        return;
    Plan plan = workspace().plan();
    plan.interventions.clear();
    plan.options.method = MethodKind::Hildreth;
    plan.options.omega = point->omega;
    showRun(workspace(), plan);
}

} // namespace qpx
