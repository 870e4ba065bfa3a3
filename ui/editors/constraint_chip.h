#pragma once

#include "ui/workspace/workspace.h"

class QPainter;

namespace qpx {

/// A constraint's number on its colour: filled while it is lit, and only outlined while it is switched off.
void paintConstraintChip(QPainter &painter, const QRectF &box, const Workspace &workspace, Index constraint, bool off);
QFont constraintChipFont(const Theme &theme);
/// Wide enough for the number of any of so many constraints.
int constraintChipWidth(const Theme &theme, Index count);

} // namespace qpx
