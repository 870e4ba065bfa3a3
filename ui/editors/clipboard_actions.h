#pragma once

#include "ui/workspace/workspace.h"

#include <QMenu>

namespace qpx {

/// Pasting a whole problem, and "Copy as".
void addClipboardActions(QMenu &menu, Workspace &workspace, QWidget &window);

} // namespace qpx
