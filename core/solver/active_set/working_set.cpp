#include "core/solver/active_set/working_set.h"

#include "core/solver/factor/kernels.h"

#include <cmath>

namespace qpx {

WorkingSet::WorkingSet(Index variables, Index constraints)
    : m_contains(constraints)
    , m_Q(variables, std::min(variables, constraints))
    , m_R(m_Q.cols(), m_Q.cols())
{
    m_members.reserve(m_Q.cols());
    m_spans.reserve(m_Q.cols());
}

void WorkingSet::decompose(const double *w, Span span, Decomposition &parts) const
{
    parts.z = Eigen::Map<const Vector>(w, m_Q.rows());
    parts.span = span;
    parts.along.resize(m_Q.cols());
    parts.r.resize(m_Q.cols());
    const double squaredLength = dotProduct(w, w, span);
    parts.length = std::sqrt(squaredLength);
    project(w, span, parts);
    // Gram–Schmidt loses orthogonality where it cancels more than half the square; a second pass restores it.
    if (parts.zSquared < squaredLength / 2 && size() < m_Q.rows())
        reproject(parts);
    std::copy_n(parts.along.data(), size(), parts.r.data());
    solveR(parts.r);
    finish(parts);
}

void WorkingSet::correct(const Vector &remainder, Decomposition &parts) const
{
    Decomposition rest;
    decompose(remainder.data(), nonzeroSpan(remainder.data(), {0, remainder.size()}), rest);
    parts.r.head(size()) += rest.r.head(size());
    parts.z = std::move(rest.z);
    parts.span = rest.span;
    parts.zSquared = rest.zSquared;
    finish(parts);
}

void WorkingSet::project(const double *w, Span span, Decomposition &parts) const
{
    for (Index k = 0; k < size(); ++k) {
        const double *column = m_Q.col(k).data();
        parts.along(k) = dotProduct(column, w, commonSpan(span, m_spans[k]));
        if (parts.along(k) == 0)
            continue;
        addMultiple(parts.z.data(), -parts.along(k), column, m_spans[k]);
        parts.span = coveringSpan(parts.span, m_spans[k]);
    }
    parts.zSquared = dotProduct(parts.z.data(), parts.z.data(), parts.span);
}

void WorkingSet::reproject(Decomposition &parts) const
{
    for (Index k = 0; k < size(); ++k) {
        const double *column = m_Q.col(k).data();
        const double rest = dotProduct(column, parts.z.data(), commonSpan(parts.span, m_spans[k]));
        if (rest == 0)
            continue;
        parts.along(k) += rest;
        addMultiple(parts.z.data(), -rest, column, m_spans[k]);
        parts.span = coveringSpan(parts.span, m_spans[k]);
    }
    parts.zSquared = dotProduct(parts.z.data(), parts.z.data(), parts.span);
}

void WorkingSet::finish(Decomposition &parts) const
{
    if (size() == m_Q.rows())
        parts.zSquared = 0;
    parts.termLength = parts.length;
    for (Index k = 0; k < size(); ++k)
        parts.termLength += std::abs(parts.r(k)) * length(k);
}

void WorkingSet::solveR(Vector &v) const
{
    for (Index k = size() - 1; k >= 0; --k) {
        if (v(k) == 0)
            continue;
        v(k) /= m_R(k, k);
        addMultiple(v.data(), -v(k), m_R.col(k).data(), k);
    }
}

void WorkingSet::add(Index constraint, const Decomposition &parts)
{
    const Index q = size();
    const double height = std::sqrt(parts.zSquared);
    m_Q.col(q) = parts.z * (1 / height);
    std::copy_n(parts.along.data(), q, m_R.col(q).data());
    m_R(q, q) = height;
    m_spans.push_back(parts.span);
    m_members.push_back({constraint, parts.length});
    m_contains[constraint] = 1;
}

/// Without column k, R has one entry below the diagonal in each later column. Plane rotations clear them.
void WorkingSet::drop(Index k)
{
    m_contains[constraint(k)] = 0;
    m_members.erase(m_members.begin() + k);
    for (Index j = k; j < size(); ++j)
        std::copy_n(m_R.col(j + 1).data(), j + 2, m_R.col(j).data());
    for (Index j = k; j < size(); ++j) {
        const double radius = std::sqrt(m_R(j, j) * m_R(j, j) + m_R(j + 1, j) * m_R(j + 1, j));
        const double cosine = m_R(j, j) / radius;
        const double sine = m_R(j + 1, j) / radius;
        const auto rotate = [cosine, sine](double &upper, double &lower) {
            const double rotated = cosine * upper + sine * lower;
            lower = cosine * lower - sine * upper;
            upper = rotated;
        };
        for (Index column = j; column < size(); ++column)
            rotate(m_R(j, column), m_R(j + 1, column));
        const Span both = coveringSpan(m_spans[j], m_spans[j + 1]);
        double *left = m_Q.col(j).data();
        double *right = m_Q.col(j + 1).data();
        for (Index row = both.first; row < both.end; ++row)
            rotate(left[row], right[row]);
        m_spans[j] = nonzeroSpan(left, both);
        m_spans[j + 1] = nonzeroSpan(right, both);
    }
    m_spans.pop_back();
}

void WorkingSet::solveCorrection(Vector &imbalance, Vector &slacks) const
{
    // With t = R⁻ᵀ·slacks and c = Qᵀ·imbalance: Δy = Q(c + t) − imbalance and Δu = −R⁻¹(c + t).
    for (Index k = 0; k < size(); ++k)
        slacks(k) = (slacks(k) - dotProduct(m_R.col(k).data(), slacks.data(), k)) / m_R(k, k);
    for (Index k = 0; k < size(); ++k)
        slacks(k) = -slacks(k) - dotProduct(m_Q.col(k).data(), imbalance.data(), m_spans[k]);
    for (Index k = 0; k < size(); ++k)
        addMultiple(imbalance.data(), slacks(k), m_Q.col(k).data(), m_spans[k]);
    imbalance = -imbalance;
    solveR(slacks);
}

} // namespace qpx
