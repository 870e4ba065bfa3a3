#include "core/analysis/exact/exact_run.h"

#include "core/analysis/exact/rational_dual.h"

#include <algorithm>
#include <cmath>

namespace qpx {
namespace {

/// Bounds the time of one call. Fractions seldom stay short for a tenth as long.
constexpr std::int64_t mostExactSteps = 400;
/// Relative to the largest multiplier: far above the rounding of a few hundred steps, and below any digit shown.
constexpr double replayAgreement = 1e-9;

/// A slack that is exactly 0 is computed as a few roundings of its terms, and moves a multiplier that should stay at 0.
constexpr double zeroSlackRounding = 1e-13;

/// How far that can move each uᵢ: the terms aᵢᵀx(0) are at most √(2Gᵢᵢ·|pᵀx(0)|), and a step divides by 2Gᵢᵢ.
Vector multiplierRounding(const RationalDual &dual)
{
    const RationalVector start = dual.x(RationalVector(dual.b.size()));
    const double energy = std::abs(dot(dual.p, start).get_d());
    Vector rounding(std::ssize(dual.b));
    for (Index i = 0; i < rounding.size(); ++i) {
        const double curvature = 2 * dual.G(i, i).get_d();
        rounding(i) = curvature > 0 ? zeroSlackRounding * std::sqrt(energy / curvature) : 0;
    }
    return rounding;
}

bool agreesWithRecord(const RationalVector &exact, const Vector &recorded, const Vector &rounding)
{
    const double relative = replayAgreement * recorded.lpNorm<Eigen::Infinity>();
    for (Index i = 0; i < recorded.size(); ++i) {
        const double tolerance = relative + rounding(i);
        if (!(std::abs(exact[i].get_d() - recorded(i)) <= tolerance))
            return false;
    }
    return true;
}

/// uᵢ ← max(0, uᵢ − ω·slackᵢ / 2Gᵢᵢ). With ω = 1 this is also the vertex of MNP1R's parabola.
RationalVector afterCoordinateStep(const RationalDual &dual, RationalVector u, Index i, const Rational &omega)
{
    if (const Rational curvature = 2 * dual.G(i, i); curvature != 0)
        u[i] -= omega * dual.slack(i, dual.x(u)) / curvature;
    if (!dual.isFree[i] && u[i] < 0)
        u[i] = 0;
    return u;
}

/// The active-set method keeps the constraints of its set tight, up to and including the moment at which one leaves.
/// Where it finishes another method's run, the multipliers that it has not yet come to stay as they are.
std::optional<RationalVector> afterActiveSetStep(const RationalDual &dual, RationalVector u, const Step &step)
{
    const RationalVector x = dual.x(u);
    std::vector<Change> changes = step.others;
    changes.push_back({step.coordinate, step.after});
    std::vector<Index> unknown, tight;
    for (const auto &[i, value] : changes) {
        if (step.kind == StepKind::Add ? value != 0 : dual.slack(i, x) == 0)
            tight.push_back(i);
        if (value != 0)
            unknown.push_back(i);
        u[i] = 0;
    }
    return dual.solve(std::move(u), unknown, tight);
}

/// MNP1R probes a whole number of step lengths away, or at 0.
void addExactProbes(ExactStep &exact, const RationalDual &dual, const RationalVector &before, const Step &step)
{
    const std::optional<Rational> length = recogniseRational(step.stepLength);
    if (!length || !isShort(*length))
        return;
    exact.stepLength = toExactNumber(*length);
    for (int k = 0; k < step.probeCount; ++k) {
        RationalVector u = before;
        Rational &probed = u[step.coordinate];
        if (step.probes[k].u == 0)
            probed = 0;
        else
            probed += std::lround((step.probes[k].u - step.before) / step.stepLength) * *length;
        exact.probes.push_back({toExactNumber(probed), toExactNumber(dual.phi(u) - dual.phi(before))});
    }
}

} // namespace

struct ExactRun::Replay {
    std::shared_ptr<const RationalDual> dual;
    Rational omega;
    Vector rounding;
    std::vector<RationalVector> iterates;
    bool ended = false;

    bool reach(const Trace &trace, std::int64_t position);
    std::optional<RationalVector> next(const Trace &trace) const;
};

bool ExactRun::Replay::reach(const Trace &trace, std::int64_t position)
{
    if (position < 0 || position > std::min(trace.size(), mostExactSteps))
        return false;
    while (!ended && std::ssize(iterates) <= position) {
        std::optional<RationalVector> u = next(trace);
        ended = !u || !std::ranges::all_of(*u, isShort);
        if (u && !ended)
            iterates.push_back(std::move(*u));
    }
    return position < std::ssize(iterates);
}

std::optional<RationalVector> ExactRun::Replay::next(const Trace &trace) const
{
    const Vector recorded = trace.u(std::ssize(iterates));
    std::vector<RationalVector> candidates;
    if (iterates.empty()) {
        RationalVector &start = candidates.emplace_back();
        for (const double value : recorded)
            start.push_back(recogniseRational(value).value_or(0));
    } else if (const Step step = trace.step(std::ssize(iterates)); !step.moved()) {
        return iterates.back();
    } else if (step.kind == StepKind::Add || step.kind == StepKind::Drop) {
        if (std::optional<RationalVector> u = afterActiveSetStep(*dual, iterates.back(), step))
            candidates.push_back(std::move(*u));
    } else if (step.coordinate >= 0) {
        // A step chosen by hand is not relaxed.
        candidates.push_back(afterCoordinateStep(*dual, iterates.back(), step.coordinate, omega));
        if (omega != 1)
            candidates.push_back(afterCoordinateStep(*dual, iterates.back(), step.coordinate, 1));
    }
    for (RationalVector &u : candidates) {
        if (agreesWithRecord(u, recorded, rounding))
            return std::move(u);
    }
    return std::nullopt;
}

ExactRun::ExactRun(const ExactProblem &problem, double omega)
    : m_replay(std::make_unique<Replay>())
{
    m_replay->dual = problem.m_dual;
    m_replay->rounding = multiplierRounding(*problem.m_dual);
    m_replay->omega = recogniseRational(omega).value_or(1);
}

ExactRun::~ExactRun() = default;

std::optional<ExactPoint> ExactRun::point(const Trace &trace, std::int64_t position)
{
    if (!m_replay->reach(trace, position))
        return std::nullopt;
    return m_replay->dual->point(m_replay->iterates[position]);
}

std::optional<ExactStep> ExactRun::step(const Trace &trace, std::int64_t position)
{
    if (position < 1 || !m_replay->reach(trace, position))
        return std::nullopt;
    const Step recorded = trace.step(position);
    const Index i = recorded.coordinate;
    if (i < 0)
        return std::nullopt;
    const RationalDual &dual = *m_replay->dual;
    const RationalVector &before = m_replay->iterates[position - 1];
    const RationalVector &after = m_replay->iterates[position];
    ExactStep exact;
    exact.before = toExactNumber(before[i]);
    exact.after = toExactNumber(after[i]);
    exact.slack = toExactNumber(dual.slack(i, dual.x(before)));
    exact.phiChange = toExactNumber(dual.phi(after) - dual.phi(before));
    addExactProbes(exact, dual, before, recorded);
    return exact;
}

} // namespace qpx
