#include "core/formats/writers/mps_writer.h"

#include "core/formats/writers/written_form.h"

#include <algorithm>
#include <optional>

namespace qpx {
namespace {

struct MpsRow {
    RowSide side;
    std::optional<double> range;
};

bool isMpsName(std::string_view name)
{
    return !name.empty() && name.find(' ') == std::string_view::npos && name.find_first_of("*$#'\"") != 0;
}

/// The two sides of a range share a row where the reader's sum gives the other limit exactly.
std::vector<MpsRow> mpsRowsOf(const Problem &problem)
{
    std::vector<MpsRow> rows;
    for (const RowSide &side : rowSidesOf(problem)) {
        const bool isSecondSide = !rows.empty() && rows.back().side.row == side.row;
        const double lower = problem.lower(side.row);
        const double width = side.limit - lower;
        if (!isSecondSide || !(width > 0) || (lower + width != side.limit && side.limit - width != lower)
            || std::isinf(width)) {
            rows.push_back({side, {}});
            continue;
        }
        rows.back() = {lower + width == side.limit ? rows.back().side : side, width};
        rows.back().side.name = problem.rowNames[side.row];
    }
    return rows;
}

void appendMpsCard(std::string &text, std::string_view type, std::string_view first, std::string_view second,
                   std::optional<double> value)
{
    constexpr std::size_t nameWidth = 8;
    const auto appendName = [&](std::string_view name) {
        text.append(name).append(nameWidth - std::min(name.size(), nameWidth) + 2, ' ');
    };
    text.append(" ").append(type).append(3 - type.size(), ' ');
    appendName(first);
    if (value) {
        appendName(second);
        text += spelledNumber(*value, "1e30");
    } else {
        text += second;
    }
    text += '\n';
}

void appendMpsBounds(std::string &text, const Problem &problem, const std::vector<std::string> &variables)
{
    const ActiveLimits limits(problem);
    text += "BOUNDS\n";
    for (Index j = 0; j < problem.variableCount(); ++j) {
        const double lower = limits.lb(j);
        const double upper = limits.ub(j);
        if (lower == upper) {
            appendMpsCard(text, "FX", "BND", variables[j], lower);
            continue;
        }
        if (lower == -infinity)
            appendMpsCard(text, upper == infinity ? "FR" : "MI", "BND", variables[j], {});
        else if (lower != 0 || upper < 0)
            appendMpsCard(text, "LO", "BND", variables[j], lower);
        if (upper < infinity)
            appendMpsCard(text, "UP", "BND", variables[j], upper);
    }
}

} // namespace

std::string mpsFileText(const Problem &problem)
{
    const std::vector<MpsRow> rows = mpsRowsOf(problem);
    const std::vector<std::string> variables = portableNames(problem.variableNames, isMpsName);
    std::vector<std::string> names;
    names.reserve(rows.size() + 1);
    for (const MpsRow &row : rows)
        names.push_back(row.side.name);
    names.emplace_back("OBJ");
    names = portableNames(std::move(names), isMpsName);
    const std::string &objective = names.back();

    std::string text =
        problem.sense == Sense::Maximize ? "NAME          QP\nOBJSENSE\n    MAX\n" : "NAME          QP\n";
    text += "ROWS\n N  " + objective + '\n';
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Relation relation = rows[i].side.relation;
        text.append(relation == Relation::Equal ? " E  " : (relation == Relation::AtMost ? " L  " : " G  "))
            .append(names[i]) += '\n';
    }
    text += "COLUMNS\n";
    for (Index j = 0; j < problem.variableCount(); ++j) {
        appendMpsCard(text, "", variables[j], objective, problem.p(j));
        for (std::size_t i = 0; i < rows.size(); ++i) {
            if (const double value = problem.A(rows[i].side.row, j); value != 0)
                appendMpsCard(text, "", variables[j], names[i], value);
        }
    }
    text += "RHS\n";
    if (problem.constant != 0)
        appendMpsCard(text, "", "RHS", objective, -problem.constant);
    std::string ranges;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i].side.limit != 0)
            appendMpsCard(text, "", "RHS", names[i], rows[i].side.limit);
        if (rows[i].range)
            appendMpsCard(ranges, "", "RNG", names[i], rows[i].range);
    }
    text += ranges.empty() ? "" : "RANGES\n" + ranges;
    appendMpsBounds(text, problem, variables);
    text += "QUADOBJ\n";
    for (Index j = 0; j < problem.variableCount(); ++j) {
        for (Index i = j; i < problem.variableCount(); ++i) {
            if (problem.C(i, j) != 0)
                appendMpsCard(text, "", variables[j], variables[i], 2 * problem.C(i, j));
        }
    }
    return text + "ENDATA\n";
}

} // namespace qpx
