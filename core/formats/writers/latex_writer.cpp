#include "core/formats/writers/latex_writer.h"

#include "core/formats/algebra/algebra.h"
#include "core/formats/text/scanning.h"
#include "core/formats/writers/written_form.h"
#include "core/problem/plain_names.h"

#include <algorithm>

namespace qpx {
namespace {

std::string latexNumeral(double value)
{
    return latexNumber(printNumber(value).toStdString());
}

/// x1 and x_1 become x with a subscript; a longer name is set as text.
std::string latexVariableName(const std::string &name)
{
    const std::string_view index = std::string_view(name).substr(name.size() > 2 && name[1] == '_' ? 2 : 1);
    const bool isLetter = isLetterByte(name[0]) && name[0] != '_' && static_cast<unsigned char>(name[0]) < 0x80;
    if (!isLetter || !std::ranges::all_of(index, isAsciiDigit))
        return "\\text{" + latexName(name) + '}';
    return name.substr(0, 1) + (index.empty() ? "" : "_{" + std::string(index) + '}');
}

class LatexSum
{
public:
    void add(double coefficient, const std::string &factors)
    {
        constexpr int termsInALine = 6;
        if (coefficient == 0)
            return;
        if (m_terms > 0 && m_terms % termsInALine == 0)
            m_text += " \\\\\n  & \\quad";
        m_text += m_terms++ == 0 ? (coefficient < 0 ? "-" : "") : (coefficient < 0 ? " - " : " + ");
        if (std::abs(coefficient) != 1 || factors.empty())
            m_text += latexNumeral(std::abs(coefficient)) + (factors.empty() ? "" : "\\,");
        m_text += factors;
    }

    std::string text() const { return m_terms == 0 ? "0" : m_text; }

private:
    std::string m_text;
    int m_terms = 0;
};

/// Empty where there is no limit.
std::string latexBetween(double lower, const std::string &middle, double upper)
{
    if (lower == -infinity)
        return upper == infinity ? "" : middle + " \\le " + latexNumeral(upper);
    if (upper == infinity)
        return middle + " \\ge " + latexNumeral(lower);
    if (lower == upper)
        return middle + " = " + latexNumeral(lower);
    return latexNumeral(lower) + " \\le " + middle + " \\le " + latexNumeral(upper);
}

std::string latexObjective(const Problem &problem, const std::vector<std::string> &variables)
{
    LatexSum sum;
    for (Index j = 0; j < problem.variableCount(); ++j) {
        sum.add(problem.C(j, j), variables[j] + "^{2}");
        for (Index i = j + 1; i < problem.variableCount(); ++i) {
            if (problem.C(i, j) != 0)
                sum.add(2 * problem.C(i, j), variables[j] + "\\," + variables[i]);
        }
    }
    for (Index j = 0; j < problem.variableCount(); ++j)
        sum.add(problem.p(j), variables[j]);
    sum.add(problem.constant, {});
    return sum.text();
}

} // namespace

std::string latexDisplayText(const Problem &problem)
{
    std::vector<std::string> variables(problem.variableNames.size());
    std::ranges::transform(problem.variableNames, variables.begin(), latexVariableName);
    std::string text = problem.sense == Sense::Minimize ? "\\begin{align*}\n  \\text{minimize}"
                                                        : "\\begin{align*}\n  \\text{maximize}";
    text += " \\quad & " + latexObjective(problem, variables);

    bool isFirst = true;
    const auto addLine = [&](const std::string &formula, const std::string &name) {
        if (formula.empty())
            return;
        text.append(isFirst ? " \\\\\n  \\text{subject to} \\quad & " : " \\\\\n  & ").append(formula);
        if (!name.empty())
            text.append(" && \\text{(").append(latexName(name)).append(")}");
        isFirst = false;
    };
    const ActiveLimits limits(problem);
    for (Index i = 0; i < problem.rowCount(); ++i) {
        LatexSum sum;
        for (Index j = 0; j < problem.variableCount(); ++j)
            sum.add(problem.A(i, j), variables[j]);
        addLine(latexBetween(limits.lower(i), sum.text(), limits.upper(i)), problem.rowNames[i]);
    }
    for (Index j = 0; j < problem.variableCount(); ++j)
        addLine(latexBetween(limits.lb(j), variables[j], limits.ub(j)), {});
    return text + "\n\\end{align*}\n";
}

} // namespace qpx
