#include "core/solver/methods/hildreth.h"

#include <numeric>

namespace qpx {

Hildreth::Hildreth(const DualProblem &dual, MethodState &run)
    : Method(dual, run)
    , m_point(dual, run)
    , m_sweep(run)
    , m_shuffled(run.options.order == Order::Random ? dual.size() : 0)
    , m_random(run.options.seed)
{
    std::iota(m_shuffled.begin(), m_shuffled.end(), Index{0});
}

Hildreth::Hildreth(const Hildreth &other, MethodState &copy)
    : Method(other.m_dual, copy)
    , m_point(other.m_point, copy)
    , m_sweep(other.m_sweep, copy)
    , m_shuffled(other.m_shuffled)
    , m_random(other.m_random)
    , m_settled(other.m_settled)
{
}

void Hildreth::move(Step &step)
{
    m_sweep.begin();
    const Index i = nextCoordinate();
    m_point.look(i, step);
    ++m_run.counters.evaluations;

    const double value = target(i, step.slack);
    m_settled = value == step.before;
    if (!m_settled)
        m_point.moveTo(value, relaxedKind(m_point.isFree(i), value), step);
    if (m_sweep.completedBy(step))
        m_sweep.end(true);
}

/// A step is a few nanoseconds of work, so a run is one loop with nothing called from it. Single steps go through the
/// same machine code, which keeps them equal to the last bit.
[[gnu::noinline, gnu::flatten]] std::int64_t Hildreth::advance(std::int64_t count, Step &last)
{
    Step step; // Local, so that what is written to it for all but the last move can be left out.
    std::int64_t made = 0;
    for (; made < count && m_run.stop == Stop::Running; ++made)
        move(step);
    last.kind = step.kind;
    last.coordinate = step.coordinate;
    last.before = step.before;
    last.after = step.after;
    last.slack = step.slack;
    last.phiChange = step.phiChange;
    return made;
}

void Hildreth::resume(const Step &outOfTurn)
{
    m_point.refresh();
    m_sweep.noteOutOfTurn(outOfTurn);
    m_settled = false;
}

std::optional<Index> Hildreth::turn() const
{
    return m_run.options.order == Order::Greedy ? std::nullopt : std::optional(m_sweep.turn());
}

double Hildreth::target(Index i, double slack) const
{
    const double u = m_point.u(i);
    const bool restsAtZero = u == 0 && slack >= 0 && !m_point.isFree(i);
    return restsAtZero ? u : relaxedMultiplier(u, slack, m_point.curvature(i), m_run.options.omega, m_point.isFree(i));
}

[[gnu::noinline]] Index Hildreth::nextCoordinate()
{
    if (m_run.options.order == Order::Random)
        return drawWithoutReplacement();
    // Where the most rewarding coordinate stayed, so will all others, and there is no need to search again.
    return m_settled ? m_sweep.turn() : mostRewarding();
}

/// The coordinate whose step lowers φ most.
Index Hildreth::mostRewarding() const
{
    Index best = m_sweep.turn();
    double bestChange = 0;
    for (Index i = 0; i < m_dual.size(); ++i) {
        const double slack = m_point.slack(i);
        const double change = phiChangeAlong(slack, m_point.curvature(i), target(i, slack) - m_point.u(i));
        if (change < bestChange) {
            best = i;
            bestChange = change;
        }
    }
    return best;
}

/// Each sweep visits every coordinate once, or XE and FE could fire with a violated constraint unseen.
/// The generator is spelled out so that a seed gives the same run with every standard library.
Index Hildreth::drawWithoutReplacement()
{
    m_random = m_random * 6364136223846793005U + 1442695040888963407U;
    const Index turn = m_sweep.turn();
    const auto left = static_cast<std::uint64_t>(m_dual.size() - turn);
    std::swap(m_shuffled[turn], m_shuffled[turn + static_cast<Index>(((m_random >> 32) * left) >> 32)]);
    return m_shuffled[turn];
}

} // namespace qpx
