#include "core/solver/active_set/working_set.h"

#include "core/solver/factor/kernels.h"

#include <cmath>

namespace qpx {
namespace {

/// Q may be some hundred roundings from orthogonal, squared here; the final refinement mends what that costs.
constexpr double tolerableSkew = 1e5;

Index wholeCacheLines(Index count)
{
    return (count + 7) / 8 * 8;
}

} // namespace

WorkingSet::WorkingSet(Index variables, Index constraints)
    : m_contains(constraints)
    , m_variables(variables)
    , m_Q(wholeCacheLines(variables), std::min(variables, constraints))
    , m_R(wholeCacheLines(m_Q.cols()), m_Q.cols())
    , m_inverseDiagonal(m_Q.cols())
{
    m_members.reserve(m_Q.cols());
    m_columns.reserve(m_Q.cols());
}

void WorkingSet::decompose(const double *w, IndexSpan span, Decomposition &parts) const
{
    parts.z = Eigen::Map<const Vector>(w, m_variables);
    parts.span = span;
    parts.along.setZero(m_Q.cols());
    parts.r.resize(m_Q.cols());
    const double squaredLength = dotProduct(w, w, span);
    parts.length = std::sqrt(squaredLength);
    project(w, span, parts);
    // Gram–Schmidt hands the skew of Q on to z, magnified by what cancels. A second pass removes it.
    double inherited = squaredLength;
    for (Index k = 0; k < size(); ++k)
        inherited += parts.along(k) * parts.along(k) * m_columns[k].skew;
    parts.skew = inherited / parts.zSquared;
    if (parts.skew > tolerableSkew && size() < m_variables) {
        project(parts.z.data(), {0, m_variables}, parts);
        parts.skew = 1;
    }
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

/// One pass of Gram–Schmidt: takes QQᵀw from z, and adds Qᵀw to `along`.
void WorkingSet::project(const double *w, IndexSpan span, Decomposition &parts) const
{
    for (Index k = 0; k < size();) {
        const IndexSpan column = m_columns[k].span;
        const auto alike = [&](Index next) { return m_columns[k + next].span == column; };
        if (k + 4 <= size() && alike(1) && alike(2) && alike(3)) {
            const Four four{&m_Q(0, k), &m_Q(0, k + 1), &m_Q(0, k + 2), &m_Q(0, k + 3)};
            const Eigen::Array4d along = dotProducts(four, w, commonSpan(span, column));
            if ((along != 0).any()) {
                parts.along.segment<4>(k).array() += along;
                subtractMultiples(parts.z.data(), along, four, column);
                parts.span = coveringSpan(parts.span, column);
            }
            k += 4;
            continue;
        }
        const double along = dotProduct(&m_Q(0, k), w, commonSpan(span, column));
        if (along != 0) {
            parts.along(k) += along;
            addMultiple(parts.z.data(), -along, &m_Q(0, k), column);
            parts.span = coveringSpan(parts.span, column);
        }
        ++k;
    }
    parts.zSquared = dotProduct(parts.z.data(), parts.z.data(), parts.span);
}

void WorkingSet::finish(Decomposition &parts) const
{
    if (size() == m_variables)
        parts.zSquared = 0;
    parts.termLength = parts.length;
    for (Index k = 0; k < size(); ++k)
        parts.termLength += std::abs(parts.r(k)) * length(k);
}

void WorkingSet::solveR(Vector &v) const
{
    backSubstitute(
        v.data(), size(), m_inverseDiagonal.data(), [this](Index k) { return &m_R(0, k); },
        [](Index) { return Index{0}; });
}

void WorkingSet::add(Index constraint, const Decomposition &parts)
{
    const Index q = size();
    const double height = std::sqrt(parts.zSquared);
    m_inverseDiagonal(q) = 1 / height;
    m_Q.col(q).head(m_variables) = parts.z * m_inverseDiagonal(q);
    std::copy_n(parts.along.data(), q, m_R.col(q).data());
    m_R(q, q) = height;
    const double sharedSkew = parts.skew / static_cast<double>(q + 1);
    for (Column &column : m_columns)
        column.skew += sharedSkew;
    m_columns.push_back({parts.span, parts.skew});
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
        m_inverseDiagonal(j) = 1 / radius;
        const double cosine = m_R(j, j) * m_inverseDiagonal(j);
        const double sine = m_R(j + 1, j) * m_inverseDiagonal(j);
        const auto rotate = [cosine, sine](double &upper, double &lower) {
            const double rotated = cosine * upper + sine * lower;
            lower = cosine * lower - sine * upper;
            upper = rotated;
        };
        for (Index column = j; column < size(); ++column)
            rotate(m_R(j, column), m_R(j + 1, column));
        const IndexSpan both = coveringSpan(m_columns[j].span, m_columns[j + 1].span);
        double *left = m_Q.col(j).data();
        double *right = m_Q.col(j + 1).data();
        for (Index row = both.first; row < both.end; ++row)
            rotate(left[row], right[row]);
        const double traded = sine * sine * (m_columns[j + 1].skew - m_columns[j].skew);
        m_columns[j] = {nonzeroSpan(left, both), m_columns[j].skew + traded};
        m_columns[j + 1] = {nonzeroSpan(right, both), m_columns[j + 1].skew - traded};
    }
    m_columns.pop_back();
}

void WorkingSet::solveCorrection(Vector &imbalance, Vector &slacks) const
{
    // With t = R⁻ᵀ·slacks and c = Qᵀ·imbalance: Δy = Q(c + t) − imbalance and Δu = −R⁻¹(c + t).
    for (Index k = 0; k < size(); ++k)
        slacks(k) = (slacks(k) - dotProduct(m_R.col(k).data(), slacks.data(), k)) * m_inverseDiagonal(k);
    for (Index k = 0; k < size(); ++k)
        slacks(k) = -slacks(k) - dotProduct(m_Q.col(k).data(), imbalance.data(), m_columns[k].span);
    for (Index k = 0; k < size(); ++k)
        addMultiple(imbalance.data(), slacks(k), m_Q.col(k).data(), m_columns[k].span);
    imbalance = -imbalance;
    solveR(slacks);
}

} // namespace qpx
