#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

/// Fills the window's screen with the workspace's plots in large type, until Esc is pressed.
void present(Workspace &workspace, QWidget &window);

} // namespace qpx
