#include "core/solver/methods/cyclic_hildreth.h"

#include "core/solver/methods/hildreth.h"

#include <utility>

namespace qpx {
namespace {

/// Of a slack's terms: far above the rounding of any dot product.
constexpr double clearanceMargin = 1e-9;
/// Each move also rounds y, and the sum of the travel.
constexpr double travelRounding = 4 * std::numeric_limits<double>::epsilon();

} // namespace

CyclicHildreth::CyclicHildreth(const DualProblem &dual, MethodState &run)
    : Method(dual, run)
    , m_normals(dual.roundNormals())
    , m_sweep(run)
    , m_y(dual.y(run.u))
    , m_travelled(m_y.norm())
{
}

CyclicHildreth::CyclicHildreth(const CyclicHildreth &other, MethodState &copy)
    : Method(other.m_dual, copy)
    , m_normals(other.m_normals)
    , m_sweep(other.m_sweep, copy)
    , m_y(other.m_y)
    , m_older(other.m_older)
    , m_newer(other.m_newer)
    , m_travelled(other.m_travelled)
{
}

std::unique_ptr<Method> CyclicHildreth::fork(MethodState &copy) const
{
    return std::make_unique<CyclicHildreth>(*this, copy);
}

std::int64_t CyclicHildreth::advance(std::int64_t count, Step &last)
{
    m_clearUntil.resize(m_dual.size());
    std::int64_t made = 0;
    while (made < count && m_run.stop == Stop::Running) {
        const Index first = m_sweep.turn();
        const Index steps = std::min<Index>(count - made, m_dual.size() - first);
        last.coordinate = first + steps - 1;
        last.before = m_run.u(last.coordinate);
        m_sweep.begin();
        last.slack = relax(first, first + steps);
        made += steps;
        m_run.counters.evaluations += steps;
        if (m_sweep.completedAfter(steps))
            m_sweep.end(true);
    }
    if (made > 0) {
        const Index i = last.coordinate;
        last.after = m_run.u(i);
        last.kind = last.after != last.before ? relaxedKind(m_normals[i].equality, last.after) : StepKind::Stay;
        last.phiChange = last.after != last.before
                             ? phiChangeAlong(last.slack, m_normals[i].squaredNorm, last.after - last.before)
                             : 0;
    }
    return made;
}

/// A step is a few nanoseconds of work, so all that changes is held in locals. Single steps go through the same machine
/// code, which keeps them equal to the last bit.
[[gnu::noinline, gnu::flatten]] double CyclicHildreth::relax(Index first, Index end)
{
    const RoundNormal *rows = &m_normals[0];
    double *y = m_y.data(), *multipliers = m_run.u.data(), *clearUntil = m_clearUntil.data();
    const double omega = m_run.options.omega;
    Sweep sweep = m_sweep;
    LateMove older = m_older, newer = m_newer;
    double travelled = m_travelled, phi = m_run.phi, slack = 0;
    for (Index i = first; i < end; ++i) {
        const RoundNormal &row = rows[i];
        const LateMove due = std::exchange(older, std::exchange(newer, {}));
        if (due.row)
            slack = row.slackAfter(*due.row, due.factor, y);
        else if (travelled * row.norm < clearUntil[i] && i + 1 < end)
            continue;
        else
            slack = row.slack(y);
        slack -= older.factor * row.productWithPrevious;

        double &u = multipliers[i];
        if (u == 0 && !row.equality && slack >= 0) {
            clearUntil[i] = (1 - clearanceMargin) * (travelled * row.norm + slack);
            continue;
        }
        const double value = relaxedMultiplier(u, slack, row.squaredNorm, omega, row.equality);
        const double distance = value - std::exchange(u, value);
        const double phiChange = phiChangeAlong(slack, row.squaredNorm, distance);
        newer = {&row, -distance};
        phi += phiChange;
        sweep.note(distance, phiChange);
        travelled = (1 + travelRounding) * travelled + std::abs(distance) * row.norm;
    }
    m_sweep = sweep;
    m_older = older;
    m_newer = newer;
    m_travelled = travelled;
    m_run.phi = phi;
    return slack;
}

void CyclicHildreth::resume(const Step &outOfTurn)
{
    m_y = m_dual.y(m_run.u);
    m_older = m_newer = {};
    m_travelled = m_y.norm();
    m_clearUntil.clear();
    m_sweep.noteOutOfTurn(outOfTurn);
}

} // namespace qpx
