#include "core/solver/active_set/active_set.h"

#include "core/solver/active_set/dependence.h"
#include "core/solver/active_set/refinement.h"
#include "core/solver/active_set/stray_rounding.h"
#include "core/solver/methods/dual_point.h"

#include <cmath>

namespace qpx {
namespace {

/// Once the working set has drifted by this share of the worst violation, that violation may be drift as well.
constexpr double tolerableDrift = 1e-3;
/// A dependent normal's rₖ below this share of its terms is rounding; exchanging on it would blow up u.
constexpr double smallestPivot = 1e-12;
/// With a pivot above this share, the member does give way, and no proof of infeasibility need be tried.
constexpr double solidPivot = 1e-6;
/// Most runs refine once. More often than this is the sign of a degenerate vertex.
constexpr int ordinaryRefinements = 3;
/// A run that refines this often is chasing rounding. It ends, and the verdict judges the point.
constexpr int mostRefinements = 40;

/// At a degenerate vertex each refinement can turn up new violations of the size of rounding. To rule out cycling,
/// what passes as rounding grows, to at most a tenth of what the verdict allows.
double leniencyAfter(int refinements)
{
    constexpr int doublings = 13;
    return static_cast<double>(1 << std::clamp(refinements - ordinaryRefinements, 0, doublings));
}

/// In exact arithmetic φ falls with each move and no working set returns. This is far above any run seen to end.
std::int64_t moveBudget(const DualProblem &dual)
{
    return 1000 + 100 * dual.variableCount() + 10 * dual.size();
}

} // namespace

ActiveSet::ActiveSet(const DualProblem &dual, MethodState &run)
    : Method(dual, run)
    , m_working(dual.variableCount(), dual.size())
    , m_pool(dual)
{
    start();
}

void ActiveSet::start()
{
    m_x = (m_run.u.array() == 0).all() ? m_dual.freeMinimum() : m_dual.x(m_run.u);
    m_shift.setZero(m_dual.variableCount());
    m_movesLeft = moveBudget(m_dual);
    if (const std::optional<Index> row = impossibleZeroRow(m_dual.normals())) {
        m_conflict = {*row};
        m_run.stop = Stop::Unbounded;
    }
    planNextMove();
}

void ActiveSet::resume(const Step &)
{
    ++m_run.counters.sweeps;
    while (m_working.size() > 0)
        m_working.drop(m_working.size() - 1);
    m_pool.clear();
    m_entering.reset();
    m_conflict.clear();
    m_shifted = m_refined = false;
    m_refinements = 0;
    start();
}

void ActiveSet::step(Step &step)
{
    Vector &u = m_run.u;
    const Index entering = m_entering->constraint;
    const double change = m_move.sign * m_move.distance;
    const Index leaving = m_move.end == Move::End::MemberLeaves ? m_working.constraint(m_move.member) : entering;
    step.kind = m_move.end == Move::End::Enters ? StepKind::Add : StepKind::Drop;
    step.coordinate = leaving;
    step.before = u(leaving);
    step.slack = leaving == entering ? m_entering->slack : 0;
    step.phiChange = std::min(0.0, phiChangeAlong(m_entering->slack, m_parts.zSquared, change));

    u(entering) = m_dual.clip(entering, u(entering) + change);
    for (Index k = 0; k < m_working.size(); ++k) {
        const Index i = m_working.constraint(k);
        u(i) = m_dual.clip(i, u(i) - change * m_parts.r(k));
    }
    if (m_parts.zSquared > 0)
        addMultiple(m_shift.data(), -change, m_parts.z.data(), m_parts.span);
    m_entering->slack += change * m_parts.zSquared;
    m_run.phi += step.phiChange;

    if (m_move.end == Move::End::Enters)
        m_working.add(entering, m_parts);
    else
        u(leaving) = 0;
    if (m_move.end == Move::End::MemberLeaves)
        m_working.drop(m_move.member);
    else
        m_entering.reset();

    m_shifted = true;
    m_refined = false;
    ++m_run.counters.evaluations;
    ++m_run.counters.sweeps;
    if (--m_movesLeft == 0 || !std::isfinite(m_run.phi))
        m_run.stop = Stop::Breakdown;
    planNextMove();
    if (m_run.stop == Stop::Running && m_run.counters.sweeps >= m_run.options.maxSweeps)
        m_run.stop = Stop::Sweeps;
    step.after = u(leaving);
}

Vector ActiveSet::x() const
{
    if (!m_shifted)
        return m_x;
    Vector point = m_shift;
    m_dual.factor().backward(point);
    point += m_x;
    return point;
}

void ActiveSet::planNextMove()
{
    while (m_run.stop == Stop::Running) {
        if (!m_entering)
            m_entering = m_pool.take(m_shift);
        if (!m_entering && refillPool())
            m_entering = m_pool.take(m_shift);
        // Even a fresh pool can come up empty, where its violations are so small that they underflow.
        if (!m_entering) {
            m_run.stop = Stop::Exact;
            if (m_pool.hasExcused() || m_refinements > ordinaryRefinements)
                clearStrayRounding(m_dual, m_working, m_x, m_run.u);
        } else if (planMove()) {
            return;
        } else {
            m_pool.excuse(m_entering->constraint);
            m_entering.reset();
        }
    }
}

/// False when no constraint is violated at the refined point.
bool ActiveSet::refillPool()
{
    if (m_shifted) {
        m_dual.factor().backward(m_shift);
        m_x += m_shift;
        m_shift.setZero();
        m_shifted = false;
    }

    Pool::Scan found = m_pool.scan(m_x, m_run.u, m_working, leniencyAfter(m_refinements));
    if (!m_refined && found.drift >= tolerableDrift * found.violation) {
        const Index members = m_working.size();
        const double moved = refine();
        if (found.violation > 0 || !(moved < found.room) || m_working.size() < members)
            found = m_pool.scan(m_x, m_run.u, m_working, leniencyAfter(m_refinements));
    }
    if (found.violation == 0 || m_refinements >= mostRefinements)
        return false;
    m_pool.fill();
    return true;
}

double ActiveSet::refine()
{
    const double moved = refineOnWorkingSet(m_dual, m_working, m_refinements >= ordinaryRefinements, m_x, m_run.u);
    m_pool.recallExcused();
    m_refined = true;
    ++m_refinements;
    return moved;
}

/// False where the entering constraint calls for no move after all, or proves that there is no solution.
bool ActiveSet::planMove()
{
    const Index entering = m_entering->constraint;
    m_working.decompose(m_entering->w, m_entering->span, m_parts);
    settleDependence(m_dual, m_working, entering, m_parts);
    if (!(m_parts.zSquared > 0))
        return planDependentMove();

    const double sign = m_entering->slack < 0 ? 1 : -1;
    m_move = longestMove(sign, sign < 0 && !m_dual.isFree(entering));
    const double untilItHolds = std::abs(m_entering->slack) / m_parts.zSquared;
    if (untilItHolds <= m_move.distance)
        m_move = {Move::End::Enters, sign, untilItHolds};
    return m_move.end != Move::End::Never;
}

/// The entering normal is a combination of the working set's, so x stands still and φ is linear along the move.
bool ActiveSet::planDependentMove()
{
    const Index entering = m_entering->constraint;
    const ImpliedSlack slack = impliedSlack(m_dual, m_working, entering, m_parts, x());
    const double violation = m_dual.normals().violation(entering, slack.value);
    m_entering->slack = slack.value;
    if (violation > slack.rounding) {
        m_move = longestMove(slack.value < 0 ? 1 : -1, false);
        const bool blocked = m_move.end == Move::End::MemberLeaves;
        if (blocked
            && std::abs(m_parts.r(m_move.member)) * m_working.length(m_move.member) > solidPivot * m_parts.termLength)
            return true;
        if (violation > slack.tolerable) {
            m_conflict = provenConflict(m_dual, m_working, entering, m_move.sign, m_parts);
            if (!m_conflict.empty()) {
                m_run.stop = Stop::Unbounded;
                return false;
            }
            if (blocked)
                return true;
        }
    }
    // The working set does this constraint's work, and takes over any multiplier that it has.
    const double u = m_run.u(entering);
    m_move = longestMove(u < 0 ? 1 : -1, true);
    return u != 0;
}

/// How far the entering multiplier can go before it, or one in the working set, reaches 0.
ActiveSet::Move ActiveSet::longestMove(double sign, bool endsAtZero) const
{
    Move move{Move::End::Never, sign};
    if (endsAtZero)
        move = {Move::End::ReturnsToZero, sign, std::abs(m_run.u(m_entering->constraint))};
    const double negligible = m_parts.zSquared > 0 ? 0 : smallestPivot * m_parts.termLength;
    for (Index k = 0; k < m_working.size(); ++k) {
        const Index i = m_working.constraint(k);
        const double rate = sign * m_parts.r(k);
        if (m_run.u(i) < move.distance * rate && rate * m_working.length(k) > negligible && !m_dual.isFree(i))
            move = {Move::End::MemberLeaves, sign, m_run.u(i) / rate, k};
    }
    return move;
}

} // namespace qpx
