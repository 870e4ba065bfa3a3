#include "core/formats/writers/array_writers.h"

#include "core/formats/writers/written_form.h"
#include "core/problem/number_text.h"

#include <QString>

#include <algorithm>

namespace qpx {
namespace {

using StridedRow = Eigen::Ref<const Eigen::RowVectorXd, 0, Eigen::InnerStride<>>;

/// How a language writes its literals.
struct ArraySyntax {
    std::string (*number)(double);
    std::string (*string)(const std::string &);
    const char *rowOpen, *rowClose, *entrySeparator, *rowSeparator, *vectorClose;
    const char *listOpen, *listClose;
};

std::string jsonString(const std::string &text)
{
    QString quoted = "\"";
    for (const QChar c : QString::fromStdString(text)) {
        // Reading makes typographic blanks and dashes plain, unless they are escaped.
        if (c.unicode() < ' ' || (c.unicode() > '~' && !c.isLetterOrNumber()))
            quoted += QString("\\u%1").arg(static_cast<uint>(c.unicode()), 4, 16, QChar('0'));
        else
            quoted += c == '"' || c == '\\' ? QString('\\') + c : QString(c);
    }
    return quoted.toStdString() + '"';
}

std::string matlabString(const std::string &text)
{
    return '\'' + QString::fromStdString(singleLineName(text)).replace("'", "''").toStdString() + '\'';
}

constexpr ArraySyntax jsonSyntax{[](double x) { return std::isinf(x) ? '"' + exactText(x) + '"' : exactText(x); },
                                 jsonString,
                                 "[",
                                 "]",
                                 ", ",
                                 ",\n    ",
                                 "]",
                                 "[",
                                 "]"};
constexpr ArraySyntax matlabSyntax{
    [](double x) { return spelledNumber(x, "Inf"); }, matlabString, "", "", " ", "\n     ", "]'", "{", "}"};
constexpr ArraySyntax numpySyntax{[](double x) { return spelledNumber(x, "np.inf"); },
                                  jsonString,
                                  "[",
                                  "]",
                                  ", ",
                                  ",\n              ",
                                  "]",
                                  "[",
                                  "]"};

std::string entriesLiteral(const StridedRow &row, const ArraySyntax &syntax)
{
    std::string text;
    for (Index j = 0; j < row.size(); ++j)
        text.append(j > 0 ? syntax.entrySeparator : "").append(syntax.number(row(j)));
    return text;
}

std::string vectorLiteral(const Vector &vector, const ArraySyntax &syntax)
{
    return vector.size() == 0 ? "[]" : '[' + entriesLiteral(vector.transpose(), syntax) + syntax.vectorClose;
}

std::string matrixLiteral(const Eigen::Ref<const RowMatrix> &matrix, const ArraySyntax &syntax)
{
    std::string text = "[";
    for (Index i = 0; i < matrix.rows(); ++i)
        text.append(i > 0 ? syntax.rowSeparator : "")
            .append(syntax.rowOpen)
            .append(entriesLiteral(matrix.row(i), syntax))
            .append(syntax.rowClose);
    return text + ']';
}

std::string namesLiteral(const std::vector<std::string> &names, const ArraySyntax &syntax)
{
    std::string text = syntax.listOpen;
    for (std::size_t i = 0; i < names.size(); ++i)
        text.append(i > 0 ? ", " : "").append(syntax.string(names[i]));
    return text + syntax.listClose;
}

/// The number of leading ≤ rows, if all the others are equalities.
std::optional<Index> plainInequalityCount(const ActiveLimits &limits)
{
    Index count = 0;
    while (count < limits.lower.size() && limits.lower(count) == -infinity)
        ++count;
    for (Index i = count; i < limits.lower.size(); ++i) {
        if (!limits.isEquality(i))
            return {};
    }
    return count;
}

using ArrayLiterals = std::vector<std::pair<std::string, std::string>>;

ArrayLiterals ownConventionLiterals(const Problem &problem, const ActiveLimits &limits, const ArraySyntax &syntax)
{
    ArrayLiterals arrays = {{"sense", syntax.string(problem.sense == Sense::Minimize ? "minimize" : "maximize")},
                            {"variables", namesLiteral(problem.variableNames, syntax)}};
    if (std::ranges::any_of(problem.rowNames, [](const std::string &name) { return !name.empty(); }))
        arrays.emplace_back("constraints", namesLiteral(problem.rowNames, syntax));
    arrays.emplace_back("C", matrixLiteral(problem.C.transpose(), syntax));
    arrays.emplace_back("p", vectorLiteral(problem.p, syntax));
    if (problem.constant != 0)
        arrays.emplace_back("constant", syntax.number(problem.constant));
    if (const std::optional<Index> inequalities = plainInequalityCount(limits)) {
        arrays.emplace_back("A", matrixLiteral(problem.A.topRows(*inequalities), syntax));
        arrays.emplace_back("b", vectorLiteral(limits.upper.head(*inequalities), syntax));
        if (const Index equalities = problem.rowCount() - *inequalities; equalities > 0) {
            arrays.emplace_back("Aeq", matrixLiteral(problem.A.bottomRows(equalities), syntax));
            arrays.emplace_back("beq", vectorLiteral(limits.upper.tail(equalities), syntax));
        }
    } else {
        arrays.emplace_back("A", matrixLiteral(problem.A, syntax));
        arrays.emplace_back("row_lower", vectorLiteral(limits.lower, syntax));
        arrays.emplace_back("row_upper", vectorLiteral(limits.upper, syntax));
    }
    if ((limits.lb.array() > -infinity).any())
        arrays.emplace_back("lb", vectorLiteral(limits.lb, syntax));
    if ((limits.ub.array() < infinity).any())
        arrays.emplace_back("ub", vectorLiteral(limits.ub, syntax));
    return arrays;
}

/// quadprog's A, b, Aeq and beq, picked from A, row_lower and row_upper.
std::string pickedRowArguments(const Problem &problem)
{
    const std::vector<RowSide> sides = rowSidesOf(problem);
    const auto picked = [&sides](const char *array, Relation relation) {
        std::string rows;
        for (const RowSide &side : sides) {
            if (side.relation == relation)
                rows.append(rows.empty() ? "" : " ").append(std::to_string(side.row + 1));
        }
        return array + ("([" + rows + "], :)");
    };
    using enum Relation;
    return "...\n    [" + picked("A", AtMost) + "; -" + picked("A", AtLeast) + "], [" + picked("row_upper", AtMost)
           + "; -" + picked("row_lower", AtLeast) + "], ...\n    " + picked("A", Equal) + ", "
           + picked("row_upper", Equal);
}

/// Assigns the sides that are equalities, or else the others as ≤ rows, to a matrix and a vector.
std::string numpyRows(const Problem &problem, bool equalities, const std::string &matrixName,
                      const std::string &vectorName)
{
    std::vector<RowSide> sides = rowSidesOf(problem);
    std::erase_if(sides,
                  [equalities](const RowSide &side) { return (side.relation == Relation::Equal) != equalities; });
    if (sides.empty())
        return matrixName + " = None\n" + vectorName + " = None\n";
    RowMatrix rows(sides.size(), problem.variableCount());
    Vector limits(sides.size());
    for (Index i = 0; i < limits.size(); ++i) {
        const double sign = sides[i].relation == Relation::AtLeast ? -1 : 1;
        rows.row(i) = sign * problem.A.row(sides[i].row);
        limits(i) = sign * sides[i].limit;
    }
    return matrixName + " = np.array(" + matrixLiteral(rows, numpySyntax) + ", dtype=float)\n" + vectorName
           + " = np.array(" + vectorLiteral(limits, numpySyntax) + ", dtype=float)\n";
}

} // namespace

std::string jsonFileText(const Problem &problem)
{
    std::string text = "{";
    for (const auto &[name, literal] : ownConventionLiterals(problem, ActiveLimits(problem), jsonSyntax)) {
        text.append(text.size() > 1 ? ",\n  \"" : "\n  \"").append(name).append("\": ");
        if (literal.starts_with("[["))
            text.append("[\n    ").append(literal, 1, literal.size() - 2).append("\n  ]");
        else
            text += literal;
    }
    return text + "\n}\n";
}

std::string matlabScriptText(const Problem &problem)
{
    const ActiveLimits limits(problem);
    const ArrayLiterals arrays = ownConventionLiterals(problem, limits, matlabSyntax);
    const auto has = [&arrays](const std::string &name) {
        return std::ranges::count(arrays, name, &ArrayLiterals::value_type::first) > 0;
    };
    const auto argument = [&has](const std::string &name) { return ", " + (has(name) ? name : "[]"); };
    std::string text = "% The objective is p'*x + x'*C*x, with no factor 1/2.\n";
    for (const auto &[name, literal] : arrays)
        text.append(name).append(" = ").append(literal).append(";\n");
    text += problem.sense == Sense::Minimize ? "\nx = quadprog(2*C, p, " : "\nx = quadprog(-2*C, -p, ";
    text += has("b") ? "A, b" + argument("Aeq") + argument("beq") : pickedRowArguments(problem);
    return text + argument("lb") + argument("ub") + ")\n";
}

std::string numpyScriptText(const Problem &problem)
{
    const ActiveLimits limits(problem);
    const auto array = [](const std::string &literal) { return "np.array(" + literal + ", dtype=float)\n"; };
    const auto bounds = [&array](const Vector &vector, double none) {
        return (vector.array() == none).all() ? "None\n" : array(vectorLiteral(vector, numpySyntax));
    };
    std::string text = "import numpy as np\nfrom qpsolvers import available_solvers, solve_qp\n\n"
                       "# Minimize x'Px/2 + q'x + r subject to Gx <= h, Ax = b and lb <= x <= ub.\n";
    if (problem.sense == Sense::Maximize)
        text += "# This is the negative of the objective that was to be maximized.\n";
    const double sign = problem.senseSign();
    text += "variables = " + namesLiteral(problem.variableNames, numpySyntax) + '\n';
    text += "P = " + array(matrixLiteral(2 * sign * problem.C.transpose(), numpySyntax));
    text += "q = " + array(vectorLiteral(sign * problem.p, numpySyntax));
    text += "r = " + exactText(sign * problem.constant) + '\n';
    text += numpyRows(problem, false, "G", "h") + numpyRows(problem, true, "A", "b");
    text += "lb = " + bounds(limits.lb, -infinity) + "ub = " + bounds(limits.ub, infinity);
    return text + "\nx = solve_qp(P, q, G, h, A, b, lb, ub, solver=available_solvers[0])\n";
}

} // namespace qpx
