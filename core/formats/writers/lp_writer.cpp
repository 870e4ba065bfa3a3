#include "core/formats/writers/lp_writer.h"

#include "core/formats/solver_files/lp_tokens.h"
#include "core/formats/writers/written_form.h"

namespace qpx {
namespace {

/// Breaks a long sum before a sign, since some solvers limit the length of a line.
void appendLpTerm(std::string &text, double coefficient, const std::string &variables)
{
    constexpr std::size_t lineWidth = 80;
    if (text.size() - text.rfind('\n') > lineWidth)
        text += "\n   ";
    text.append(coefficient < 0 ? " - " : " + ").append(spelledNumber(std::abs(coefficient), "inf"));
    if (!variables.empty())
        text.append(" ").append(variables);
}

void appendLpObjective(std::string &text, const Problem &problem, const std::vector<std::string> &variables)
{
    // Every variable is listed, even with 0, which keeps their order.
    for (Index j = 0; j < problem.variableCount(); ++j)
        appendLpTerm(text, problem.p(j), variables[j]);
    if (!problem.C.isZero(0)) {
        text += " + [";
        for (Index j = 0; j < problem.variableCount(); ++j) {
            for (Index i = j; i < problem.variableCount(); ++i) {
                if (problem.C(i, j) != 0)
                    appendLpTerm(text, (i == j ? 2 : 4) * problem.C(i, j),
                                 variables[j] + (i == j ? " ^ 2" : " * " + variables[i]));
            }
        }
        text += " ] / 2";
    }
    if (problem.constant != 0)
        appendLpTerm(text, problem.constant, {});
}

void appendLpRows(std::string &text, const Problem &problem, const std::vector<std::string> &variables)
{
    const std::vector<RowSide> sides = rowSidesOf(problem);
    std::vector<std::string> names;
    names.reserve(sides.size());
    for (const RowSide &side : sides)
        names.push_back(side.name);
    names = portableNames(std::move(names), isLpName);
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const RowSide &side = sides[i];
        if (!side.name.empty())
            text.append(" ").append(names[i]).append(":");
        const bool isZero = problem.A.row(side.row).isZero(0);
        for (Index j = 0; j < problem.variableCount(); ++j) {
            if (problem.A(side.row, j) != 0 || (isZero && j == 0))
                appendLpTerm(text, problem.A(side.row, j), variables[j]);
        }
        text += side.relation == Relation::Equal ? " = " : (side.relation == Relation::AtMost ? " <= " : " >= ");
        text.append(spelledNumber(side.limit, "inf")) += '\n';
    }
}

std::string lpBoundLine(double lower, const std::string &variable, double upper)
{
    if (lower == -infinity && upper == infinity)
        return ' ' + variable + " free\n";
    if (upper == infinity)
        return ' ' + variable + " >= " + spelledNumber(lower, "inf") + '\n';
    if (lower == upper)
        return ' ' + variable + " = " + spelledNumber(lower, "inf") + '\n';
    return ' ' + spelledNumber(lower, "inf") + " <= " + variable + " <= " + spelledNumber(upper, "inf") + '\n';
}

} // namespace

std::string lpFileText(const Problem &problem)
{
    const std::vector<std::string> variables = portableNames(problem.variableNames, isLpName);
    std::string text = problem.sense == Sense::Minimize ? "Minimize\n obj:" : "Maximize\n obj:";
    appendLpObjective(text, problem, variables);
    text += "\nSubject To\n";
    appendLpRows(text, problem, variables);
    text += "Bounds\n";
    const ActiveLimits limits(problem);
    for (Index j = 0; j < problem.variableCount(); ++j)
        text += lpBoundLine(limits.lb(j), variables[j], limits.ub(j));
    return text + "End\n";
}

} // namespace qpx
