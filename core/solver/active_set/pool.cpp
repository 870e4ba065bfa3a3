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
constexpr Index violationsPerPlace = 2;

/// A larger pool wastes transformations on rows that others make good; a smaller one needs more scans.
Index poolCapacity(Index variables, Index constraints)
{
    constexpr Index block = 16;
    return std::min(constraints, block * std::clamp<Index>(variables / (4 * block), 1, 8));
}

/// Among very many rows in few variables, the most violated are all but copies of one another, and each scan would
/// only halve the distance. An even sample of the others cuts it a hundredfold (as in Clarkson's algorithm).
Index sampleSize(Index variables, Index constraints)
{
    constexpr Index size = 256;
    return constraints > std::max(4 * size, 50 * variables) ? size : 0;
}

} // namespace

Pool::Pool(const DualProblem &dual)
    : m_dual(dual)
    , m_capacity(poolCapacity(dual.variableCount(), dual.size()))
    , m_sampleSize(sampleSize(dual.variableCount(), dual.size()))
    , m_normals(dual.variableCount(), m_capacity + m_sampleSize)
{
    m_violations.reserve(std::min(dual.size(), violationsPerPlace * m_capacity));
    m_waiting.reserve(m_normals.cols());
    m_spans.reserve(m_normals.cols());
}

Pool::Scan Pool::scan(const Vector &x, const Vector &u, const WorkingSet &working, double leniency)
{
    const Normals &normals = m_dual.normals();
    beginScan(x, leniency);

    normals.computeSlacks(x, m_slacks);
    Scan found;
    for (Index k = 0; k < working.size(); ++k) {
        const Index i = working.constraint(k);
        found.drift = std::max(found.drift, std::abs(m_slacks(i)) / normals.length(i));
    }
    for (Index i = 0; i < normals.size(); ++i) {
        if (working.contains(i) || normals.length(i) == 0)
            continue;
        const double violation = normals.violation(i, m_slacks(i));
        found.room = std::min(found.room, -violation / normals.length(i));
        if (violation > 0 || u(i) != 0)
            found.violation = std::max(found.violation, note(i, m_slacks(i), x, u(i) != 0));
    }
    return found;
}

void Pool::beginScan(const Vector &x, double leniency)
{
    m_violations.clear();
    m_leastUrgency = 0;
    m_sample.clear();
    m_sampleStride = m_untilSampled = 1;
    m_leniency = leniency;
    m_largest = x.cwiseProduct(m_dual.factor().units()).cwiseAbs().maxCoeff();
}

/// Notes a constraint that is violated beyond rounding, and returns by how much; else 0.
double Pool::note(Index i, double slack, const Vector &x, bool leftOver)
{
    const Normals &normals = m_dual.normals();
    const double length = normals.length(i);
    const double violation = normals.violation(i, slack);
    if (!leftOver && (violation <= 0 || (!m_excused.empty() && m_excused[i] != 0)))
        return 0;
    const auto toleranceFor = [&](double terms) {
        return m_leniency * (ownTermsShare * terms + wholePointShare * length * m_largest);
    };
    // A bound on the terms settles most rows without a second pass over them.
    double tolerance = toleranceFor(std::abs(normals.b(i)) + length * m_largest * static_cast<double>(x.size()));
    if (violation <= tolerance)
        tolerance = toleranceFor(normals.magnitude(i, x));
    if (!leftOver && !(violation > tolerance))
        return 0;

    const double distance = leftOver ? infinity : violation / length;
    const double urgency = normals.isEquality(i) ? infinity : distance;
    if (urgency > m_leastUrgency)
        m_violations.emplace_back(i, urgency, slack, leftOver ? -infinity : tolerance);
    else if (m_sampleSize > 0 && urgency < infinity && --m_untilSampled == 0)
        sample({i, urgency, slack, tolerance});
    if (std::ssize(m_violations) == violationsPerPlace * m_capacity)
        m_leastUrgency = keepMostUrgent();
    return distance;
}

void Pool::sample(const Violation &violation)
{
    m_sample.push_back(violation);
    if (std::ssize(m_sample) == m_sampleSize) {
        for (Index k = 0; k < m_sampleSize / 2; ++k)
            m_sample[k] = m_sample[2 * k + 1];
        m_sample.resize(m_sampleSize / 2);
        m_sampleStride *= 2;
    }
    m_untilSampled = m_sampleStride;
}

/// Cuts the violations down to what the pool holds, and returns the urgency that another would have to beat.
double Pool::keepMostUrgent()
{
    const auto last = m_violations.begin() + m_capacity;
    std::nth_element(m_violations.begin(), last, m_violations.end(), [](const Violation &a, const Violation &b) {
        return a.urgency != b.urgency ? a.urgency > b.urgency : a.constraint < b.constraint;
    });
    const double urgency = last->urgency;
    m_violations.erase(last, m_violations.end());
    return urgency;
}

void Pool::fill()
{
    if (std::ssize(m_violations) > m_capacity)
        keepMostUrgent();
    m_violations.insert(m_violations.end(), m_sample.begin(), m_sample.end());
    // The urgent ones go to the back, to be taken from there in their own order: banded equalities then keep Q banded.
    const auto urgent = std::partition(m_violations.begin(), m_violations.end(),
                                       [](const Violation &v) { return v.urgency < infinity; });
    std::sort(urgent, m_violations.end(),
              [](const Violation &a, const Violation &b) { return a.constraint > b.constraint; });
    m_spans.clear();
    for (const Violation &violation : m_violations)
        m_spans.push_back(m_dual.normals().copy(violation.constraint, m_normals, std::ssize(m_spans)));
    m_dual.factor().forward(m_normals, m_spans);
    m_waiting.resize(m_spans.size());
    for (Index c = 0; c < std::ssize(m_spans); ++c) {
        const double *w = &m_normals(0, c);
        m_violations[c].inverseLength = 1 / std::sqrt(dotProduct(w, w, m_spans[c]));
        m_waiting[c] = c;
    }
}

std::optional<Candidate> Pool::take(const Vector &shift)
{
    if (m_waiting.empty())
        return std::nullopt;
    const double shiftRounding = wholePointShare * std::sqrt(dotProduct(shift.data(), shift.data(), shift.size()));
    const auto slackAt = [&](Index c) {
        return m_violations[c].slack - dotProduct(&m_normals(0, c), shift.data(), m_spans[c]);
    };
    const auto excessAt = [&](Index c, double violation) {
        return (violation - m_violations[c].tolerance) * m_violations[c].inverseLength;
    };
    const auto candidateAt = [&](Index c) {
        return Candidate{m_violations[c].constraint, &m_normals(0, c), m_spans[c], slackAt(c)};
    };

    while (!m_waiting.empty() && m_violations[m_waiting.back()].urgency == infinity) {
        const Index c = m_waiting.back();
        m_waiting.pop_back();
        const Candidate candidate = candidateAt(c);
        if (excessAt(c, std::abs(candidate.slack)) > shiftRounding)
            return candidate;
    }

    Index kept = 0;
    Index best = 0;
    double bestExcess = shiftRounding;
    for (const Index c : m_waiting) {
        const double excess = excessAt(c, -slackAt(c));
        m_waiting[kept] = c;
        best = excess > bestExcess ? kept : best;
        bestExcess = std::max(bestExcess, excess);
        kept += excess > shiftRounding ? 1 : 0;
    }
    m_waiting.resize(kept);
    if (kept == 0)
        return std::nullopt;
    const Index taken = m_waiting[best];
    m_waiting.erase(m_waiting.begin() + best);
    return candidateAt(taken);
}

void Pool::clear()
{
    m_waiting.clear();
    recallExcused();
}

void Pool::excuse(Index constraint)
{
    m_excused.resize(m_dual.size());
    m_excused[constraint] = 1;
}

} // namespace qpx
