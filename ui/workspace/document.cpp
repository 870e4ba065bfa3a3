#include "ui/workspace/document.h"

#include "core/formats/algebra/algebra.h"

namespace qpx {

void Document::setText(const QString &newText)
{
    text = newText;
    try {
        Reading reading = parseAlgebra(newText);
        adopt(std::move(reading.problem));
        textNotes = reading.notes;
        validText = newText;
        fault.reset();
    } catch (const InputError &error) {
        fault = error;
        textNotes.clear();
    }
}

void Document::setProblem(Problem newProblem)
{
    validate(newProblem);
    if (!fitsAlgebra(newProblem))
        validText.reset();
    else
        validText = validText ? rewriteAlgebra(*validText, newProblem) : printAlgebra(newProblem);
    text = validText;
    fault.reset();
    textNotes.clear();
    adopt(std::move(newProblem));
}

void Document::adopt(Problem newProblem)
{
    // The same pointer means the same runs, so that editing a comment solves nothing again.
    if (problem && *problem == newProblem)
        return;
    if (problem
        && (problem->rowCount() != newProblem.rowCount() || problem->variableCount() != newProblem.variableCount())) {
        for (Plan &plan : plans)
            plan.dropped.clear(); // They would now point at other constraints.
    }
    problem = std::make_shared<const Problem>(std::move(newProblem));
}

bool operator==(const Document &left, const Document &right)
{
    return left.text == right.text && left.plans == right.plans && left.currentPlan == right.currentPlan
           && left.notes == right.notes && (left.problem == right.problem || *left.problem == *right.problem);
}

} // namespace qpx
