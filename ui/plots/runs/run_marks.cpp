#include "ui/plots/runs/run_marks.h"

#include "ui/style/math_text.h"

#include <array>

namespace qpx {

Qt::PenStyle runDash(int index)
{
    constexpr std::array dashes{Qt::DashLine, Qt::DashDotLine, Qt::DotLine, Qt::DashDotDotLine};
    return dashes[index % std::ssize(dashes)];
}

std::vector<LegendEntry> otherRunsLegend(const Workspace &workspace)
{
    std::vector<LegendEntry> entries;
    const std::vector<Run> &runs = workspace.runs();
    for (int k = 0; k < std::ssize(runs); ++k) {
        if (&runs[k] != workspace.run())
            entries.push_back({planText(runs[k].plan), workspace.theme().run(k), runDash(k)});
    }
    return entries;
}

std::vector<LegendEntry> runLegend(const Workspace &workspace)
{
    std::vector<LegendEntry> entries = otherRunsLegend(workspace);
    if (!entries.empty())
        entries.insert(entries.begin(), {planText(workspace.run()->plan), workspace.theme().ink});
    return entries;
}

RunStamp stampOf(const Run &run)
{
    return {run.recording.model, run.plan, run.recording.trace.size()};
}

} // namespace qpx
