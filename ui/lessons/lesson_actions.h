#pragma once

#include "ui/workspace/workspace.h"

#include <QMenu>

namespace qpx {

/// The gallery, and writing pages.
void addLessonActions(QMenu &menu, Workspace &workspace, QWidget &window);

} // namespace qpx
