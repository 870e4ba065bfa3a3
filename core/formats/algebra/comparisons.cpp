#include "core/formats/algebra/comparisons.h"

#include <cmath>

namespace qpx::algebra {
namespace {

Kind mirrored(Kind relation)
{
    if (relation == Kind::Equal)
        return relation;
    return relation == Kind::AtMost ? Kind::AtLeast : Kind::AtMost;
}

Comparison compareSides(const Side &left, Kind relation, const Side &right)
{
    if (left.value.isConstant() && !right.value.isConstant())
        return compareSides(right, mirrored(relation), left);
    Comparison comparison;
    comparison.terms = left.value;
    comparison.terms.add(right.value, -1);
    const double limit = 0 - std::exchange(comparison.terms.constant, 0);
    if (std::isnan(limit))
        throw Fault(QStringLiteral("Infinity cannot be compared with itself."), {left.span.begin, right.span.end});
    const Span span = right.value.isConstant() && left.value.constant == 0 ? right.span : Span{};
    if (relation != Kind::AtMost) {
        comparison.lower = limit;
        comparison.lowerSpan = span;
    }
    if (relation != Kind::AtLeast) {
        comparison.upper = limit;
        comparison.upperSpan = span;
    }
    comparison.equality = relation == Kind::Equal;
    comparison.bareSymbol = right.value.isConstant() ? left.bareSymbol : Term::none;
    return comparison;
}

Comparison rangeOf(const Side &low, const Side &middle, const Side &high)
{
    Comparison range = compareSides(middle, Kind::AtLeast, low);
    const Comparison above = compareSides(middle, Kind::AtMost, high);
    range.upper = above.upper;
    range.upperSpan = above.upperSpan;
    return range;
}

bool isOneNumber(const std::vector<Side> &place)
{
    return place.size() == 1 && place[0].value.isConstant();
}

void requireOneReading(const Chain &chain)
{
    for (std::size_t k = 1; k < chain.relations.size(); ++k) {
        const Side &middle = chain.places[k].front();
        if ((middle.mayBeTwo && !isOneNumber(chain.places[k - 1])) || (middle.value.isConstant() && middle.mayBeTwo))
            throw Fault(QStringLiteral("This may be one chain of comparisons or two constraints. Part constraints with "
                                       "a comma and a space; in a chain, write products with *."),
                        middle.span);
        if (chain.relations[k].kind != chain.relations[0].kind)
            throw Fault(QStringLiteral("The relations of a chain must be alike, as in 0 <= x <= 4. Put separate "
                                       "constraints on separate lines."),
                        chain.relations[k].span);
    }
}

} // namespace

std::vector<Comparison> comparisonsOf(const Chain &chain)
{
    requireOneReading(chain);
    std::vector<Comparison> comparisons;
    const auto &places = chain.places;
    const Kind relation = chain.relations[0].kind;
    if (places.size() == 3 && relation != Kind::Equal && isOneNumber(places[0]) && isOneNumber(places[2])) {
        const int low = relation == Kind::AtMost ? 0 : 2;
        for (const Side &middle : places[1])
            comparisons.push_back(rangeOf(places[low][0], middle, places[2 - low][0]));
        return comparisons;
    }
    for (std::size_t k = 0; k + 1 < places.size(); ++k) {
        for (const Side &left : places[k]) {
            for (const Side &right : places[k + 1])
                comparisons.push_back(compareSides(left, relation, right));
        }
    }
    return comparisons;
}

} // namespace qpx::algebra
