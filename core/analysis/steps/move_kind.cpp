#include "core/analysis/steps/move_kind.h"

#include "core/analysis/steps/rounding.h"

namespace qpx {

bool isMereRounding(const DualProblem &dual, const Step &step)
{
    return (step.kind == StepKind::Move || step.kind == StepKind::Clipped)
           && slackWithoutRounding(dual, step.coordinate, step.slack, step.before) == 0;
}

bool reallyMoves(const DualProblem &dual, const Step &step)
{
    return step.moved() && !isMereRounding(dual, step);
}

std::string_view moveName(const DualProblem &dual, const Step &step)
{
    switch (isMereRounding(dual, step) ? StepKind::Stay : step.kind) {
    case StepKind::Stay:
        return "stay";
    case StepKind::Move:
        return "move";
    case StepKind::Clipped:
        return "clipped";
    case StepKind::BestProbe:
        return "best probe";
    case StepKind::Split:
        return "split";
    case StepKind::Gradient:
        return "gradient";
    case StepKind::Restart:
        return "restart";
    case StepKind::Add:
        return "add";
    case StepKind::Drop:
        return "drop";
    }
    return {};
}

} // namespace qpx
