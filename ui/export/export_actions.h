#pragma once

#include "ui/workspace/workspace.h"

#include <QMenu>

namespace qpx {

/// Figures, tables, the worked solution and the animation.
void addExportActions(QMenu &menu, Workspace &workspace, QWidget &window);

} // namespace qpx
