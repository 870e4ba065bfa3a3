#include "ui/panels/runs/show_run.h"

#include <algorithm>

namespace qpx {

void showRun(Workspace &workspace, const Plan &plan)
{
    const std::vector<Plan> &plans = workspace.plans();
    if (const auto same = std::ranges::find(plans, plan); same != plans.end())
        workspace.selectRun(static_cast<int>(same - plans.begin()));
    else
        workspace.addRun(plan);
}

} // namespace qpx
