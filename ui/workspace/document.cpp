#include "ui/workspace/document.h"

#include "core/formats/algebra/algebra.h"

namespace qpx {
namespace {

Index writtenSizeOf(const Problem &problem)
{
    return problem.variableCount() + problem.rowCount() + (problem.C.array() != 0).count()
           + (problem.A.array() != 0).count();
}

/// A user's own text may be longer than any that would be printed, and is kept through an edit that adds little.
bool growsLittle(const Problem &before, const Problem &after)
{
    constexpr Index fewTerms = 1000;
    return writtenSizeOf(after) <= writtenSizeOf(before) + fewTerms;
}

} // namespace

Document Document::of(const Session &session)
{
    Document document;
    document.text = session.text;
    document.fault = session.fault;
    document.validText = session.fault ? std::nullopt : session.text;
    document.textNotes = session.textNotes;
    document.problem = session.problem;
    document.plans.clear();
    for (const SavedRun &run : session.runs)
        document.plans.push_back(run.plan);
    document.currentPlan = session.currentRun;
    document.notes = session.notes;
    return document;
}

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
    const bool fits = fitsAlgebra(newProblem);
    if (validText && (fits || growsLittle(*problem, newProblem)))
        validText = rewriteAlgebra(*validText, newProblem);
    else
        validText = fits ? std::optional(printAlgebra(newProblem)) : std::nullopt;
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
