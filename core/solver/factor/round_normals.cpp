#include "core/solver/factor/round_normals.h"

namespace qpx {

RoundNormals::RoundNormals(const Normals &normals, const Cholesky &factor, const std::stop_token &stop)
{
    constexpr Index blockSize = 64;
    m_rows.reserve(normals.size());
    m_blocks.reserve(normals.size() / blockSize + 1);
    Matrix columns(factor.size(), std::min(blockSize, normals.size()));
    std::vector<IndexSpan> spans;
    for (Index begin = 0; begin < normals.size() && !stop.stop_requested(); begin += blockSize) {
        spans.clear();
        for (Index i = begin; i < std::min(normals.size(), begin + blockSize); ++i)
            spans.push_back(normals.copy(i, columns, i - begin));
        factor.forward(columns, spans);
        keep(normals, columns, spans);
    }
    for (Index i = 0; i < size(); ++i)
        m_rows[i].productWithPrevious = product(i, (i > 0 ? i : size()) - 1);
}

void RoundNormals::keep(const Normals &normals, const Matrix &columns, const std::vector<IndexSpan> &spans)
{
    Index total = 0;
    for (const IndexSpan &span : spans)
        total += span.size();
    double *values = m_blocks.emplace_back(total).data();
    for (Index c = 0; c < std::ssize(spans); ++c) {
        const IndexSpan span = spans[c];
        std::copy_n(columns.col(c).data() + span.first, span.size(), values);
        const double square = dotProduct(values, values, span.size());
        m_rows.push_back({values, span, square, std::sqrt(square), normals.b(size()), normals.isEquality(size())});
        values += span.size();
    }
}

double RoundNormals::product(Index i, Index j) const
{
    const RoundNormal &left = m_rows[i];
    const RoundNormal &right = m_rows[j];
    const IndexSpan common = commonSpan(left.span, right.span);
    if (common.empty())
        return 0;
    return dotProduct(left.values + (common.first - left.span.first), right.values + (common.first - right.span.first),
                      common.size());
}

} // namespace qpx
