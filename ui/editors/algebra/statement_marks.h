#pragma once

#include "core/formats/algebra/span.h"
#include "core/problem/linear_algebra.h"

#include <vector>

namespace qpx {

/// Where a constraint is written.
struct StatementMark {
    Index constraint = 0;
    algebra::Span statement;
    algebra::Span own; ///< What tells it from the others of its statement: its variable, or its limit.
    bool off = false;
};

/// In the order of the text. Throws InputError if the text is not valid.
std::vector<StatementMark> statementMarks(const QString &text);
/// Keeps the marks on their statements through an edit that leaves the text invalid.
void shiftMarks(std::vector<StatementMark> &marks, int position, int removed, int added);

} // namespace qpx
