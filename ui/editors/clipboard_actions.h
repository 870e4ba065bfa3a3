#pragma once

#include "ui/workspace/workspace.h"

#include <QMenu>

namespace qpx {

/// Cut, Copy, Paste and Select All, for whichever control has the focus.
void addFocusActions(QMenu &menu);
/// "Copy as": the problem as algebra, NumPy, MATLAB or LaTeX.
void addCopyAsActions(QMenu &menu, Workspace &workspace, QWidget &window);

} // namespace qpx
