#include "ui/editors/algebra/statement_marks.h"

#include "core/formats/algebra/outline.h"
#include "ui/editors/constraint_numbers.h"

namespace qpx {
namespace {

algebra::Span ownSpan(const algebra::Statement &statement, std::size_t origin, const Constraint &constraint)
{
    const auto &comparisons = statement.comparisons;
    if (comparisons.size() == 1)
        return constraint.relation == Relation::AtLeast ? comparisons[0].lowerSpan : comparisons[0].upperSpan;
    if (comparisons.size() == statement.origins.size() && !comparisons[origin].terms.isConstant())
        return comparisons[origin].terms.terms[0].span;
    return {};
}

} // namespace

std::vector<StatementMark> statementMarks(const QString &text)
{
    const algebra::Outline outline = algebra::outlineOf(text);
    const ConstraintNumbers numbers(outline.problem);
    std::vector<StatementMark> marks;
    for (const algebra::Statement &statement : outline.draft.statements) {
        for (std::size_t k = 0; k < statement.origins.size(); ++k) {
            for (const Index i : numbers.at(statement.origins[k]))
                marks.push_back({i, statement.whole, ownSpan(statement, k, numbers.constraints()[i]), statement.off});
        }
    }
    return marks;
}

void shiftMarks(std::vector<StatementMark> &marks, int position, int removed, int added)
{
    if (removed == added)
        return; // Also what a change of colours reports.
    std::erase_if(marks, [=](const StatementMark &mark) {
        return mark.statement.begin >= position && mark.statement.end <= position + removed;
    });
    const auto shift = [=](int &offset) {
        if (offset >= position)
            offset = std::max(offset - removed, position) + added;
    };
    for (StatementMark &mark : marks) {
        shift(mark.statement.begin);
        shift(mark.statement.end);
        mark.own = {};
    }
}

} // namespace qpx
