#include "core/analysis/geometry/variable_chart.h"

#include <algorithm>

namespace qpx {
namespace {

/// The start is shown if that leaves the answer at least this share of the height.
constexpr double leastAnswerShare = 0.2;
/// A limit is shown if it lies within this many heights of the values.
constexpr double nearLimitReach = 1.5;
/// Values that differ by less than this, relative to their size, are one value with rounding.
constexpr double levelShare = 1e-9;

bool isLevel(const Box &box)
{
    return box.isEmpty() || box.height() <= levelShare * std::abs(box.centre().y());
}

/// The column of a row's only entry.
std::optional<Index> loneEntry(const RowMatrix &A, Index row)
{
    const double *first = A.data() + row * A.cols();
    const double *end = first + A.cols();
    const auto isEntry = [](double value) { return value != 0; };
    const double *entry = std::find_if(first, end, isEntry);
    if (entry == end || std::any_of(entry + 1, end, isEntry))
        return {};
    return entry - first;
}

} // namespace

Polyline chartOf(const Vector &x)
{
    Polyline points;
    points.reserve(x.size());
    for (Index j = 0; j < x.size(); ++j)
        points.emplace_back(static_cast<double>(j + 1), x(j));
    return points;
}

std::vector<VariableLimit> variableLimits(const Model &model)
{
    const RowMatrix &A = model.problem->A;
    std::vector<VariableLimit> limits;
    for (Index i = 0; i < std::ssize(model.constraints); ++i) {
        const Constraint &constraint = model.constraints[i];
        const Index written = constraint.origin.index;
        const std::optional<Index> variable = constraint.isBound() ? written : loneEntry(A, written);
        if (!variable || !constraint.enabled)
            continue;
        const double factor = constraint.isBound() ? 1 : A(written, *variable);
        Relation relation = constraint.relation;
        if (relation != Relation::Equal)
            relation = constraint.sign() * factor > 0 ? Relation::AtMost : Relation::AtLeast;
        if (const double value = constraint.limit / factor; std::isfinite(value))
            limits.push_back({i, *variable, relation, value});
    }
    return limits;
}

Box frameChart(const Vector &answer, const Vector &start, const std::vector<VariableLimit> &limits)
{
    Box values = boundsOf(chartOf(answer));
    Box withStart = values;
    withStart.merge(boundsOf(chartOf(start)));
    if (isLevel(values) || values.height() >= leastAnswerShare * withStart.height())
        values = withStart;
    if (isLevel(values)) {
        const double level = values.isEmpty() ? 0 : values.centre().y();
        values = boxAround({1, level}, 0, level == 0 ? 1 : std::abs(level) / 2);
    }

    const Box near = values.padded(0, nearLimitReach);
    for (const VariableLimit &limit : limits) {
        if (const Point place(near.low.x(), limit.value); near.contains(place))
            values.include(place);
    }
    return {{0.5, values.low.y()}, {static_cast<double>(answer.size()) + 0.5, values.high.y()}};
}

} // namespace qpx
