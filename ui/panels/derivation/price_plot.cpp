#include "ui/panels/derivation/price_plot.h"

#include "ui/style/math_text.h"

#include <cmath>

namespace qpx {

PricePlot::PricePlot(Workspace &workspace, QWidget *parent)
    : Plot(workspace, {}, parent)
    , m_fractions(workspace)
    , m_selection(workspace.selection())
{
    setAccessibleName(tr("The optimum as a function of a constraint's right side"));
    connect(&workspace, &Workspace::highlightChanged, this, [this, &workspace] {
        if (std::exchange(m_selection, workspace.selection()) == workspace.selection())
            return;
        refit();
        invalidate();
    });
    connect(&m_job, &Job::failed, &workspace, &Workspace::trouble);
}

void PricePlot::rebuild()
{
    const std::shared_ptr<const Model> &model = workspace().run()->recording.model;
    if (!model->hasOptimum() || model->constraints.empty()) {
        setMessage(model->hasOptimum() ? tr("No constraint, so no price.") : tr("No optimum, so no prices."));
        return;
    }
    Index i = 0;
    if (workspace().selection().empty())
        model->exact.u.cwiseAbs().maxCoeff(&i);
    else
        i = workspace().selection().front();
    if (!model->constraints[i].enabled) {
        setMessage(tr("%1 is switched off.").arg(constraintText(*model, i)));
        return;
    }
    requestCurve(model, i);
    // During a drag the last curve stays until the next one comes.
    if (!m_curve || m_curve->constraint != i) {
        setMessage(tr("Solving for other right sides…"));
        return;
    }

    constexpr int segments = 120;
    m_line.clear();
    Box home;
    for (int k = 0; k <= segments; ++k) {
        const double limit = std::lerp(m_curve->knots.front().limit, m_curve->knots.back().limit, 1.0 * k / segments);
        home.include(m_line.emplace_back(limit, m_curve->optimumAt(limit)));
    }
    const double level = m_curve->here.optimum;
    constexpr double flatShare = 1e-9; // A curve that varies less shows only the rounding of its solves.
    const double margin =
        home.height() > flatShare * std::abs(level) ? 0.25 * home.height() : std::max(1.0, std::abs(level));
    setHome({{m_curve->low, home.low.y() - margin}, {m_curve->high, home.high.y() + margin}});
    setAxes(tr("Right side of constraint %1").arg(i + 1), {});
    setLegend({{tr("Q*"), theme().ink}, {slopeText(*model), theme().constraint(i), Qt::DashLine, {}, i}});
}

void PricePlot::requestCurve(const std::shared_ptr<const Model> &model, Index constraint)
{
    if (m_askedModel.lock() == model && m_askedConstraint == constraint)
        return;
    m_askedModel = model;
    m_askedConstraint = constraint;
    if (!workspace().inGesture())
        m_curve.reset();
    m_job.start([model, constraint](const std::stop_token &stop) { return priceCurve(*model, constraint, stop); },
                [this](PriceCurve curve) {
                    m_curve = std::move(curve);
                    invalidate();
                });
}

/// "slope −u₂ = −4/17". Raising the right side of a ≥ tightens it, and a maximum moves the other way.
QString PricePlot::slopeText(const Model &model) const
{
    const Index i = m_curve->constraint;
    const bool negated = model.problem->senseSign() * model.constraints[i].sign() > 0;
    const std::optional<ExactPoint> exact = m_fractions.optimum();
    const ExactNumber u = exact ? exact->u[i] : ExactNumber{model.exact.u(i), 0, 0};
    const ExactNumber slope = negated ? u.negated() : u;
    return tr("slope %1 = %2").arg((negated ? "−" : "") + multiplierText(i), exactNumberText(slope));
}

void PricePlot::paintStatic(Canvas &canvas)
{
    const PriceCurve &curve = *m_curve;
    const auto shade = [&](double from, double to) {
        if (from >= to)
            return;
        canvas.fillBox({{from, -infinity}, {to, infinity}}, withAlpha(theme().bad, 0.1));
        const QPointF place(view().pixelX((from + to) / 2), view().area.bottom() - 4);
        canvas.labels().beside(tr("infeasible"), std::array{place}, theme().bad);
    };
    shade(curve.low, curve.knots.front().limit);
    shade(curve.knots.back().limit, curve.high);

    const auto tangentAt = [&](double limit) {
        return Point(limit, curve.here.optimum + curve.here.slope * (limit - curve.here.limit));
    };
    const QColor color = theme().constraint(curve.constraint);
    canvas.polyline(m_line, canvas.pen(theme().ink, 1.8));
    canvas.line(tangentAt(view().box.low.x()), tangentAt(view().box.high.x()), canvas.pen(color, 1.6, Qt::DashLine));
    canvas.marker(tangentAt(curve.here.limit), Marker::Dot, color, 4.5);
}

Hit PricePlot::hitAt(const QPointF &pixel) const
{
    if (!m_curve || !view().area.contains(pixel))
        return {};
    const double limit = view().toPoint(pixel).x();
    const double optimum = m_curve->optimumAt(limit);
    Hit hit;
    if (!std::isnan(optimum))
        hit.readout = tr("At %1, Q* = %2").arg(numberText(limit), numberText(optimum));
    return hit;
}

} // namespace qpx
