#include "core/solver/active_set/pool.h"

#include "core/solver/factor/kernels.h"

#include <cmath>

namespace qpx {
namespace {

/// A slack counts as violated beyond this share of its own terms: well above their rounding, well below the verdict's.
constexpr double ownTermsShare = 1e-13;
/// And beyond this share of the whole point, because solving spreads rounding from each variable to the others.
constexpr double wholePointShare = 1e-15;

/// A scan collects this many violations for each place in the pool before it weeds them.
constexpr Index violationsPerPlace = 8;

/// A larger pool wastes transformations on rows that others make good; a smaller one needs more scans.
Index poolCapacity(Index variables, Index constraints)
{
    constexpr Index block = 16;

    return std::min(constraints, block * std::clamp<Index>(variables / (4 * block), 1, 8));
}

} // namespace

Pool::Pool(const DualProblem &dual)
    : m_dual(dual)
    , m_normals(dual.variableCount(), poolCapacity(dual.variableCount(), dual.size()))
{
    m_violations.reserve(std::min(dual.size(), violationsPerPlace * m_normals.cols()));
    m_candidates.reserve(m_normals.cols());
    m_spans.reserve(m_normals.cols());
}

Pool::Scan Pool::scan(const Vector &x, const Vector &u, const WorkingSet &working, double leniency)
{
    const Normals &normals = m_dual.normals();
    const double size = x.cwiseProduct(m_dual.factor().units()).norm();
    const double largest = x.cwiseProduct(m_dual.factor().units()).cwiseAbs().maxCoeff();
    normals.computeSlacks(x, m_slacks);
    Scan found;
    m_violations.clear();
    double leastUrgency = 0;
    for (Index i = 0; i < normals.size(); ++i) {
        const double length = normals.length(i);
        const double slack = m_slacks(i);
        if (working.contains(i)) {
            found.drift = std::max(found.drift, std::abs(slack) / length);
            continue;
        }
        const double violation = normals.violation(i, slack);
        const bool leftOver = u(i) != 0;
        const bool urgent = violation > (normals.isEquality(i) ? 0 : leastUrgency * length);
        if (!leftOver && (!urgent || length == 0 || (!m_excused.empty() && m_excused[i] != 0)))
            continue;
        const auto toleranceFor = [&](double terms) {
            return leniency * (ownTermsShare * terms + wholePointShare * length * largest);
        };
        // A bound on the terms settles most rows without a second pass over them.
        double tolerance = toleranceFor(std::abs(normals.b(i)) + length * size);
        if (violation <= tolerance)
            tolerance = toleranceFor(normals.magnitude(i, x));
        if (!leftOver && violation <= tolerance)
            continue;
        const double distance = leftOver ? infinity : violation / length;
        found.violation = std::max(found.violation, distance);
        m_violations.push_back({i, normals.isEquality(i) ? infinity : distance, slack, tolerance});
        if (std::ssize(m_violations) == violationsPerPlace * m_normals.cols())
            leastUrgency = keepMostUrgent();
    }
    return found;
}

/// Cuts the violations down to what the pool holds, and returns the urgency that another would have to beat.
double Pool::keepMostUrgent()
{
    const auto last = m_violations.begin() + m_normals.cols();
    std::nth_element(m_violations.begin(), last, m_violations.end(), [](const Violation &a, const Violation &b) {
        return a.urgency != b.urgency ? a.urgency > b.urgency : a.constraint < b.constraint;
    });
    const double urgency = last->urgency;
    m_violations.erase(last, m_violations.end());
    return urgency;
}

void Pool::fill()
{
    if (std::ssize(m_violations) > m_normals.cols())
        keepMostUrgent();
    // In their own order, neighbours share their spans, and banded equalities keep Q banded.
    std::sort(m_violations.begin(), m_violations.end(),
              [](const Violation &a, const Violation &b) { return a.constraint < b.constraint; });
    m_spans.clear();
    for (const Violation &violation : m_violations)
        m_spans.push_back(m_dual.normals().copy(violation.constraint, m_normals, std::ssize(m_spans)));
    m_dual.factor().forward(m_normals, m_spans);
    m_candidates.clear();
    for (Index c = 0; c < std::ssize(m_spans); ++c) {
        const Violation &violation = m_violations[c];
        const double *w = m_normals.col(c).data();
        const double length = std::sqrt(dotProduct(w, w, m_spans[c]));
        m_candidates.push_back(
            {violation.constraint, w, m_spans[c], length, violation.slack, violation.tolerance, violation.slack});
    }
}

std::optional<Candidate> Pool::take(const Vector &shift, const Vector &u)
{
    const Normals &normals = m_dual.normals();
    const double shiftRounding = wholePointShare * shift.norm();
    Index best = -1;
    double bestUrgency = -1;
    Index kept = 0;
    for (Candidate &candidate : m_candidates) {
        // Equalities and multipliers left over from a start come first, in their order, so the search ends at one.
        if (bestUrgency < infinity) {
            const Index i = candidate.constraint;
            candidate.slack = candidate.baseSlack - dotProduct(candidate.w, shift.data(), candidate.span);
            const double violation = normals.violation(i, candidate.slack);
            if (u(i) == 0 && !(violation > candidate.tolerance + shiftRounding * candidate.length))
                continue;
            const double urgency = u(i) != 0 || normals.isEquality(i) ? infinity : violation / candidate.length;
            if (urgency > bestUrgency) {
                best = kept;
                bestUrgency = urgency;
            }
        }
        if (&candidate != &m_candidates[kept])
            m_candidates[kept] = candidate;
        ++kept;
    }
    m_candidates.resize(kept);
    if (best < 0)
        return std::nullopt;
    const Candidate taken = m_candidates[best];
    m_candidates.erase(m_candidates.begin() + best);
    return taken;
}

void Pool::clear()
{
    m_candidates.clear();
    recallExcused();
}

void Pool::excuse(Index constraint)
{
    m_excused.resize(m_dual.size());
    m_excused[constraint] = 1;
}

} // namespace qpx
