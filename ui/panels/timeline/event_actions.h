#pragma once

#include "ui/workspace/workspace.h"

#include <QMenu>

namespace qpx {

/// Jumping to, or pausing at, a change of the active set or an error below a threshold.
void addEventActions(QMenu &menu, Workspace &workspace, QWidget &window);

} // namespace qpx
