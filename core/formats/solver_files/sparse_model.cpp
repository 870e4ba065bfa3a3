#include "core/formats/solver_files/sparse_model.h"

#include "core/problem/input_error.h"
#include "core/problem/limits.h"

namespace qpx {
namespace {

void requireRoomAtLine(std::int64_t variables, std::int64_t rows, int line)
{
    if (variables > maxVariables)
        throw InputError("The problem has too many variables. The limit is 5,000.", Place::inText(line));
    if (std::max<std::int64_t>(variables, 1) * rows > maxMatrixEntries)
        throw InputError("The problem is too large. The limit for rows × variables is 50,000,000.",
                         Place::inText(line));
}

} // namespace

int SparseModel::variable(std::string_view name, int line)
{
    const auto [entry, isNew] = variableIndex.try_emplace(name, static_cast<int>(variables.size()));
    if (isNew) {
        requireRoomAtLine(std::ssize(variables) + 1, std::ssize(rows), line);
        variables.push_back({.name = name});
    }
    return entry->second;
}

int SparseModel::addRow(std::string_view name, int line)
{
    requireRoomAtLine(std::ssize(variables), std::ssize(rows) + 1, line);
    m_bands.resize(rows.size() / rowsInABand + 1);
    rows.push_back({.name = name});
    return static_cast<int>(rows.size()) - 1;
}

Problem SparseModel::toProblem() const
{
    Problem problem = Problem::blank(std::ssize(variables), std::ssize(rows));
    problem.sense = sense;
    problem.constant = constant;
    for (Index j = 0; j < problem.variableCount(); ++j) {
        problem.variableNames[j] = variables[j].name;
        problem.p(j) = variables[j].cost;
        problem.lb(j) = variables[j].lower;
        problem.ub(j) = variables[j].upper;
    }
    for (Index i = 0; i < problem.rowCount(); ++i) {
        problem.rowNames[i] = rows[i].name;
        problem.lower(i) = rows[i].lower;
        problem.upper(i) = rows[i].upper;
    }
    for (const std::vector<Entry> &band : m_bands) {
        for (const Entry &entry : band)
            problem.A(entry.row, entry.column) += entry.value;
    }
    for (const Entry &product : products) {
        problem.C(product.row, product.column) += product.value / 2;
        problem.C(product.column, product.row) += product.value / 2;
    }
    return problem;
}

} // namespace qpx
