#pragma once

#include "ui/workspace/workspace.h"

namespace qpx {

/// Makes the run with this plan current, and adds it if there is none.
void showRun(Workspace &workspace, const Plan &plan);

} // namespace qpx
