#pragma once

#include "ui/workspace/workspace.h"

#include <QMenu>

namespace qpx {

/// "Copy as": the problem as algebra, NumPy, MATLAB or LaTeX.
void addClipboardActions(QMenu &menu, Workspace &workspace, QWidget &window);

} // namespace qpx
