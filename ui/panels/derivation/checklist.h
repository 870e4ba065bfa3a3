#pragma once

#include "core/trace/history.h"
#include "ui/sheet/sheet.h"

namespace qpx {

/// The four optimality conditions at a point, one line each: ticked, or crossed with the constraint that fails worst.
/// `exact` is the same point in fractions, if it has them.
void writeChecklist(Sheet &sheet, const Model &model, const Iterate &point, const std::optional<ExactPoint> &exact);

} // namespace qpx
