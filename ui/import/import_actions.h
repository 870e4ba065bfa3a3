#pragma once

#include "ui/workspace/workspace.h"

#include <QMenu>

namespace qpx {

/// Loading one matrix or vector from a file.
void addImportActions(QMenu &menu, Workspace &workspace, QWidget &window);

} // namespace qpx
