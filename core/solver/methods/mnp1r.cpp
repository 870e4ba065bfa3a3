#include "core/solver/methods/mnp1r.h"

namespace qpx {
namespace {

constexpr double acceleratedSplit = 4;
constexpr double plainSplit = 2;

/// The shortest step that still moves uᵢ, and across which φ still bends by more than rounding.
/// Without it, a constraint that was idle for some hundred sweeps could never enter.
double shortestUsefulStep(const Step &step, double curvature)
{
    constexpr double lastDigits = 4 * std::numeric_limits<double>::epsilon();
    constexpr double visibleBend = 1e-12;
    constexpr double squareUnderflows = 1e-150;
    return std::max(
        {lastDigits * std::abs(step.before), visibleBend * std::abs(step.slack) / curvature, squareUnderflows});
}

/// The lowest point of the parabola through the current point and both probes; none unless it is convex.
std::optional<double> parabolaVertex(const Step &step)
{
    const double near = step.probes[0].u - step.before;
    const double far = step.probes[1].u - step.before;
    const double nearSlope = step.probes[0].phiChange / near;
    const double bend = (step.probes[1].phiChange / far - nearSlope) / (far - near);
    const double vertex = step.before + (near - nearSlope / bend) / 2;
    if (bend > 0 && std::isfinite(vertex))
        return vertex;
    return std::nullopt;
}

} // namespace

Mnp1r::Mnp1r(const DualProblem &dual, MethodState &run)
    : Method(dual, run)
    , m_point(dual, run)
    , m_sweep(run)
    , m_steps(Vector::Constant(dual.size(), run.options.fstep))
    , m_shortest(Vector::Zero(dual.size()))
{
}

Mnp1r::Mnp1r(const Mnp1r &other, MethodState &copy)
    : Method(other.m_dual, copy)
    , m_point(other.m_point, copy)
    , m_sweep(other.m_sweep, copy)
    , m_steps(other.m_steps)
    , m_shortest(other.m_shortest)
{
}

void Mnp1r::step(Step &step)
{
    m_sweep.begin();
    const Index i = m_sweep.turn();
    m_point.look(i, step);
    step.probeCount = 0;
    step.probes = {};

    bool complete = true;
    if (m_point.curvature(i) == 0) {
        step.stepLength = m_steps(i) = 0; // A zero row has no parabola, and no effect on x.
    } else {
        m_shortest(i) = shortestUsefulStep(step, m_point.curvature(i));
        step.stepLength = m_steps(i) = std::max(m_steps(i), m_shortest(i));
        placeProbes(step);
        const Probe best = step.probes[step.probes[1].phiChange < step.probes[0].phiChange ? 1 : 0];
        complete = canEvaluate();
        if (best.phiChange < 0)
            moveToVertex(step, best);
        else
            split(step);
    }

    if (m_sweep.completedBy(step) && complete)
        endSweep();
    if (m_run.stop == Stop::Running && !canEvaluate())
        m_run.stop = Stop::Evaluations;
}

void Mnp1r::resume(const Step &outOfTurn)
{
    m_point.refresh();
    m_sweep.noteOutOfTurn(outOfTurn);
    if (!canEvaluate())
        m_run.stop = Stop::Evaluations;
}

Probe Mnp1r::evaluate(const Step &step, double u)
{
    ++m_run.counters.evaluations;
    return {u, phiChangeAlong(step.slack, m_point.curvature(step.coordinate), u - step.before)};
}

/// Rule 1: one step ahead; then a second if that was lower, or else one back, as far as uᵢ ≥ 0 allows.
void Mnp1r::placeProbes(Step &step)
{
    const double u = step.before;
    const double s = step.stepLength;
    step.probes[step.probeCount++] = evaluate(step, u + s);
    const double second = step.probes[0].phiChange < 0 ? u + 2 * s : m_dual.clip(step.coordinate, u - s);
    if (second != u && canEvaluate())
        step.probes[step.probeCount++] = evaluate(step, second);
}

/// Rule 2: the vertex, or the best probe where rounding spoils the fit or no evaluation is left to check it.
void Mnp1r::moveToVertex(Step &step, const Probe &best)
{
    const std::optional<double> vertex = canEvaluate() ? parabolaVertex(step) : std::nullopt;
    if (vertex) {
        const Probe there = evaluate(step, m_dual.clip(step.coordinate, *vertex));
        if (there.phiChange <= best.phiChange) {
            m_point.moveTo(there.u, there.u == *vertex ? StepKind::Move : StepKind::Clipped, step);
            return;
        }
    }
    m_point.moveTo(best.u, StepKind::BestProbe, step);
    m_steps(step.coordinate) *= 2;
}

/// Rule 3, for IPAR = 1. Otherwise the steps are split when the sweep ends.
void Mnp1r::split(Step &step)
{
    step.kind = StepKind::Split;
    if (m_run.options.ipar == 1)
        m_steps(step.coordinate) /= acceleratedSplit;
}

/// Rule 4: a sweep that moved nothing says nothing while shorter steps remain to be tried.
void Mnp1r::endSweep()
{
    if (!m_sweep.moved() && m_run.options.ipar != 1)
        m_steps /= plainSplit;
    m_sweep.end(m_sweep.moved() || (m_steps.array() <= m_shortest.array().max(m_run.options.xe)).all());
}

} // namespace qpx
