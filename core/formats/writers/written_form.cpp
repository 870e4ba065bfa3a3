#include "core/formats/writers/written_form.h"

#include "core/formats/text/decoding.h"
#include "core/problem/number_text.h"

#include <algorithm>
#include <unordered_map>

namespace qpx {

ActiveLimits::ActiveLimits(const Problem &problem)
    : lower(problem.lower)
    , upper(problem.upper)
    , lb(problem.lb)
    , ub(problem.ub)
{
    for (const Constraint &constraint : constraintsOf(problem)) {
        if (constraint.enabled)
            continue;
        if (constraint.relation != Relation::AtMost)
            (constraint.isBound() ? lb : lower)(constraint.origin.index) = -infinity;
        if (constraint.relation != Relation::AtLeast)
            (constraint.isBound() ? ub : upper)(constraint.origin.index) = infinity;
    }
}

std::vector<RowSide> rowSidesOf(const Problem &problem)
{
    std::vector<RowSide> sides;
    for (const Constraint &constraint : constraintsOf(problem)) {
        if (constraint.isBound() || !constraint.enabled)
            continue;
        const Index i = constraint.origin.index;
        sides.push_back({i, constraint.relation, constraint.limit, problem.rowNames[i]});
        if (sides.size() > 1 && sides[sides.size() - 2].row == i && !problem.rowNames[i].empty()) {
            sides[sides.size() - 2].name += "_lower";
            sides.back().name += "_upper";
        }
    }
    return sides;
}

std::string singleLineName(std::string_view name)
{
    std::string plain = withPlainSigns(QByteArrayView(name).toByteArray()).toStdString();
    std::ranges::replace_if(plain, [](unsigned char c) { return c < ' '; }, ' ');
    return plain;
}

std::vector<std::string> portableNames(std::vector<std::string> names,
                                       const std::function<bool(std::string_view)> &isAllowed)
{
    std::unordered_map<std::string, int> uses;
    std::vector<std::size_t> changed;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i].empty() || names[i] != singleLineName(names[i]) || !isAllowed(names[i])
            || !uses.emplace(names[i], 1).second)
            changed.push_back(i);
    }
    for (const std::size_t i : changed) {
        std::string stem = names[i].empty() ? "c" + std::to_string(i + 1) : singleLineName(names[i]);
        QString letters = QString::fromStdString(stem);
        std::ranges::replace_if(letters, [](QChar c) { return !c.isLetterOrNumber(); }, u'_');
        stem = letters.toStdString();
        if (!isAllowed(stem))
            stem.insert(0, "_");
        names[i] = stem;
        while (!uses.emplace(names[i], 1).second)
            names[i] = stem + '_' + std::to_string(++uses[stem]);
    }
    return names;
}

std::string spelledNumber(double value, std::string_view infinityWord)
{
    return std::isinf(value) ? (value < 0 ? "-" : "") + std::string(infinityWord) : exactText(value);
}

} // namespace qpx
