#include "core/solver/factor/cholesky.h"

#include "core/solver/factor/kernels.h"

#include <cmath>

namespace qpx {
namespace {

/// Rows of L that are eliminated together, and so share their first column.
constexpr Index rowGroup = 4;
/// Right sides that are eliminated together: two vector registers, which makes eight sums for a group of rows.
constexpr Index panelWidth = std::max<Index>(rowGroup, Index{2} * Eigen::internal::packet_traits<double>::size);
using PanelRow = Eigen::Array<double, 1, panelWidth>;

Index firstNonzeroAbove(const Matrix &C, Index j)
{
    constexpr Index stride = 32;
    Index k = 0;
    while (k + stride <= j && C(k, j) == 0 && C.col(j).segment<stride>(k).cwiseAbs().sum() == 0)
        k += stride;
    while (k < j && C(k, j) == 0)
        ++k;
    return k;
}

} // namespace

/// Several right sides, interleaved so that one instruction works on all of them.
struct Cholesky::Panel {
    /// Up to this size, asking for memory would take as long as the work.
    static constexpr Index smallSize = 32;

    explicit Panel(Index size)
        : large(size > smallSize ? size * panelWidth : 0)
        , rows(size > smallSize ? large.data() : small.data(), size, panelWidth)
    {
    }

    Eigen::Array<double, smallSize * panelWidth, 1> small;
    Vector large;
    Eigen::Map<Eigen::Array<double, Eigen::Dynamic, panelWidth, Eigen::RowMajor>, Eigen::AlignedMax> rows;
};

Cholesky::Cholesky(const Matrix &C, double factor, const Vector &shift, const std::stop_token &stop)
    : m_inversePivots(factor * C.diagonal())
{
    // Until its row is reached, an entry of m_inversePivots holds Hⱼⱼ.
    if (shift.size() > 0)
        m_inversePivots += shift;
    m_units = m_inversePivots.cwiseAbs().cwiseSqrt();
    layOut(C);
    Panel panel(size());
    for (Index begin = 0; begin < size() && m_outcome == Outcome::Complete; begin += panelWidth) {
        if (begin > 0 && stop.stop_requested())
            m_outcome = Outcome::Interrupted;
        else
            factorPanel(C, factor, begin, panel);
    }
}

void Cholesky::layOut(const Matrix &C)
{
    m_rows.resize(size());
    Index stored = 0;
    for (Index begin = 0; begin < size(); begin += rowGroup) {
        const Index end = std::min(size(), begin + rowGroup);
        Index first = begin;
        for (Index j = begin; j < end; ++j) {
            const Index nonzero = firstNonzeroAbove(C, j);
            m_diagonal = m_diagonal && nonzero == j;
            first = std::min(first, nonzero);
        }
        for (Index j = begin; j < end; ++j) {
            stored = std::max(stored, first);
            m_rows[j] = {first, stored - first};
            stored += j - first;
        }
    }
    m_entries.resize(stored);
}

/// Row j of L solves L·row = column j of H, so a panel of rows is a forward substitution that extends L as it goes.
void Cholesky::factorPanel(const Matrix &C, double factor, Index begin, Panel &panel)
{
    const Index end = std::min(size(), begin + panelWidth);
    Index first = begin;
    for (Index j = begin; j < end; ++j)
        first = std::min(first, m_rows[j].first);
    first -= first % rowGroup;
    panel.rows.middleRows(first, end - first).setZero();
    for (Index j = begin; j < end; ++j) {
        for (Index k = m_rows[j].first; k < j; ++k)
            panel.rows(k, j - begin) = factor * C(k, j);
        panel.rows(j, j - begin) = m_inversePivots(j);
    }
    eliminate(panel, first, begin);

    for (Index j = begin; j < end; ++j) {
        double *entries = row(j);
        PanelRow rest = panel.rows.row(j);
        for (Index k = m_rows[j].first; k < j; ++k) {
            entries[k] = panel.rows(k, j - begin);
            rest -= entries[k] * panel.rows.row(k);
        }
        const double square = rest(j - begin);
        if (!(square > 0)) {
            m_outcome = Outcome::BadPivot;
            m_badPivot = j;
            return;
        }
        m_inversePivots(j) = 1 / std::sqrt(square);
        panel.rows.row(j) = rest * m_inversePivots(j);
    }
}

/// Forward substitution in the rows first…end − 1 of a panel that is zero above them. `first` begins a group.
void Cholesky::eliminate(Panel &panel, Index first, Index end) const
{
    Index j = first;
    for (; j + rowGroup <= end; j += rowGroup) {
        const auto [l0, l1, l2, l3] = group(j);
        PanelRow s0 = panel.rows.row(j), s1 = panel.rows.row(j + 1);
        PanelRow s2 = panel.rows.row(j + 2), s3 = panel.rows.row(j + 3);
        for (Index k = std::max(first, m_rows[j].first); k < j; ++k) {
            const PanelRow known = panel.rows.row(k);
            s0 -= l0[k] * known;
            s1 -= l1[k] * known;
            s2 -= l2[k] * known;
            s3 -= l3[k] * known;
        }
        s0 *= m_inversePivots(j);
        s1 = (s1 - l1[j] * s0) * m_inversePivots(j + 1);
        s2 = (s2 - l2[j] * s0 - l2[j + 1] * s1) * m_inversePivots(j + 2);
        s3 = (s3 - l3[j] * s0 - l3[j + 1] * s1 - l3[j + 2] * s2) * m_inversePivots(j + 3);
        panel.rows.row(j) = s0;
        panel.rows.row(j + 1) = s1;
        panel.rows.row(j + 2) = s2;
        panel.rows.row(j + 3) = s3;
    }
    for (; j < end; ++j) {
        PanelRow sum = panel.rows.row(j);
        for (Index k = std::max(first, m_rows[j].first); k < j; ++k)
            sum -= row(j)[k] * panel.rows.row(k);
        panel.rows.row(j) = sum * m_inversePivots(j);
    }
}

Vector Cholesky::badDirection() const
{
    Vector direction = Vector::Zero(size());
    for (Index k = m_rows[m_badPivot].first; k < m_badPivot; ++k)
        direction(k) = -row(m_badPivot)[k];
    backward(direction.data(), m_badPivot);
    direction(m_badPivot) = 1;
    return direction;
}

double Cholesky::scaledDeterminant() const
{
    return 1 / m_inversePivots.cwiseProduct(m_units).cwiseAbs2().prod();
}

IndexSpan Cholesky::forward(double *v, IndexSpan span) const
{
    if (m_diagonal || span.empty()) {
        for (Index j = span.first; j < span.end; ++j)
            v[j] *= m_inversePivots(j);
        return span;
    }
    Index j = span.first - span.first % rowGroup;
    for (; j + rowGroup <= size(); j += rowGroup) {
        const Four l = group(j);
        const Eigen::Array4d known = dotProducts(l, v, commonSpan({span.first, j}, {m_rows[j].first, j}));
        const double v0 = (v[j] - known(0)) * m_inversePivots(j);
        const double v1 = (v[j + 1] - known(1) - l[1][j] * v0) * m_inversePivots(j + 1);
        const double v2 = (v[j + 2] - known(2) - l[2][j] * v0 - l[2][j + 1] * v1) * m_inversePivots(j + 2);
        const double v3 =
            (v[j + 3] - known(3) - l[3][j] * v0 - l[3][j + 1] * v1 - l[3][j + 2] * v2) * m_inversePivots(j + 3);
        Eigen::Map<Eigen::Array4d>(v + j) = Eigen::Array4d(v0, v1, v2, v3);
    }
    for (; j < size(); ++j)
        v[j] = (v[j] - dotProduct(row(j), v, IndexSpan{m_rows[j].first, j})) * m_inversePivots(j);
    return nonzeroSpan(v, {span.first, size()});
}

void Cholesky::forward(Matrix &columns, std::vector<IndexSpan> &spans) const
{
    const Index count = std::ssize(spans);
    if (m_diagonal || count == 1) {
        for (Index c = 0; c < count; ++c)
            spans[c] = forward(columns.col(c).data(), spans[c]);
        return;
    }
    Panel panel(size());
    for (Index begin = 0; begin < count; begin += panelWidth) {
        const Index end = std::min(count, begin + panelWidth);
        Index first = size();
        for (Index c = begin; c < end; ++c)
            first = std::min(first, spans[c].first);
        first -= first % rowGroup;
        panel.rows.bottomRows(size() - first).setZero();
        for (Index c = begin; c < end; ++c) {
            for (Index j = spans[c].first; j < spans[c].end; ++j)
                panel.rows(j, c - begin) = columns(j, c);
        }
        eliminate(panel, first, size());
        for (Index c = begin; c < end; ++c) {
            for (Index j = spans[c].first; j < size(); ++j)
                columns(j, c) = panel.rows(j, c - begin);
            spans[c] = nonzeroSpan(columns.col(c).data(), {spans[c].first, size()});
        }
    }
}

void Cholesky::backward(double *v, Index count) const
{
    backSubstitute(
        v, count, m_inversePivots.data(), [this](Index j) { return row(j); },
        [this](Index j) { return m_rows[j].first; });
}

void Cholesky::backward(Vector &v) const
{
    if (m_diagonal)
        v.array() *= m_inversePivots.array();
    else
        backward(v.data(), size());
}

void Cholesky::solve(Vector &v) const
{
    forward(v.data(), {0, size()});
    backward(v);
}

} // namespace qpx
