#include "core/formats/arrays/conventions.h"

#include "core/formats/arrays/assembly.h"
#include "core/formats/file_terms.h"
#include "core/formats/text/scanning.h"

#include <algorithm>

namespace qpx {
namespace {

std::vector<Convention> conventionTable()
{
    using enum ArrayRole;
    using Id = Convention::Id;
    using Parts = std::vector<Convention::Part>;
    const auto joined = [](Parts parts, const Parts &more) {
        parts.insert(parts.end(), more.begin(), more.end());
        return parts;
    };
    const Parts inequalities = {{Rows, {"A", "Aineq", "A_ineq", "A_ub", "Ain"}},
                                {RowUpper, {"b", "bineq", "b_ineq", "b_ub", "bin", "row_upper"}},
                                {RowLower, {"row_lower"}},
                                {EqualityRows, {"Aeq", "A_eq"}},
                                {EqualitySide, {"beq", "b_eq"}}};
    std::vector<Convention> table = {
        {Id::Own, "QP Explorer", "pᵀx + xᵀCx,  Ax ≤ b,  Aeq x = beq", "pᵀx + xᵀCx, with no factor ½", 1,
         joined({{Quadratic, {"C"}}, {Linear, {"p"}}, {Constant, {"constant"}}}, inequalities)},
        {Id::Matlab, "MATLAB", "½xᵀHx + fᵀx,  Ax ≤ b,  Aeq x = beq", "C = H/2", 0.5,
         joined({{Quadratic, {"H"}}, {Linear, {"f"}}, {Constant, {"constant"}}}, inequalities)},
        {Id::Qpsolvers,
         "qpsolvers",
         "½xᵀPx + qᵀx,  Gx ≤ h,  Ax = b",
         "C = P/2, Gx ≤ h, Ax = b",
         0.5,
         {{Quadratic, {"P"}},
          {Linear, {"q"}},
          {Constant, {"r", "constant"}},
          {Rows, {"G"}},
          {RowUpper, {"h"}},
          {EqualityRows, {"A"}},
          {EqualitySide, {"b"}}}},
        {Id::Osqp,
         "OSQP",
         "½xᵀPx + qᵀx + r,  l ≤ Ax ≤ u",
         "C = P/2, l ≤ Ax ≤ u",
         0.5,
         {{Quadratic, {"P"}},
          {Linear, {"q"}},
          {Constant, {"r", "constant"}},
          {Rows, {"A"}},
          {RowLower, {"l"}},
          {RowUpper, {"u"}}}},
        {Id::R,
         "R quadprog",
         "½xᵀDx − dᵀx,  Amatᵀx ≥ bvec",
         "C = Dmat/2, p = −dvec, Amatᵀx ≥ bvec",
         0.5,
         {{Quadratic, {"Dmat"}},
          {Linear, {"dvec"}},
          {Constant, {"constant"}},
          {Rows, {"Amat"}},
          {RowLower, {"bvec"}},
          {EqualityCount, {"meq"}}}}};
    for (Convention &convention : table) {
        convention.parts = joined(convention.parts, {{LowerBounds, {"lb"}},
                                                     {UpperBounds, {"ub"}},
                                                     {Sense, {"sense"}},
                                                     {VariableNames, {"variables"}},
                                                     {RowNames, {"constraints"}}});
    }
    return table;
}

std::string_view fieldName(std::string_view path)
{
    return path.substr(path.rfind('.') + 1);
}

bool isNameOf(const Convention::Part &part, std::string_view name, bool exactly)
{
    return std::ranges::any_of(part.names,
                               [&](std::string_view known) { return exactly ? known == name : sameWord(known, name); });
}

std::vector<std::size_t> arraysNamed(const NamedArrays &found, const Convention::Part &part)
{
    std::vector<std::size_t> matches;
    for (const bool exactly : {true, false}) {
        for (std::size_t i = 0; i < found.arrays.size(); ++i) {
            if (isNameOf(part, fieldName(found.arrays[i].name), exactly))
                matches.push_back(i);
        }
        if (!matches.empty())
            break;
    }
    std::ranges::stable_partition(matches, [&](std::size_t i) { return !found.arrays[i].isNone(); });
    return matches;
}

bool isAssigned(const Assignment &assignment, std::size_t array)
{
    return std::ranges::any_of(assignment.arrays, [array](const auto &entry) { return entry.second == array; });
}

/// Letter case is forgiven, but not so far that the vector c and the matrix P pass for the matrix C and the vector p.
bool hasObjective(const NamedArrays &found, const Assignment &assignment)
{
    const auto isRecased = [&](ArrayRole role) {
        const std::string usual = assignment.convention().nameOf(role);
        return usual.size() == 1 && assignment.arrays.contains(role)
               && fieldName(found.arrays[assignment.arrays.at(role)].name) != usual;
    };
    if (!assignment.arrays.contains(ArrayRole::Quadratic))
        return false;
    const NamedArray &quadratic = found.arrays[assignment.arrays.at(ArrayRole::Quadratic)];
    const bool hasLinear = assignment.arrays.contains(ArrayRole::Linear);
    const bool isMatrix = quadratic.rows > 1 && quadratic.rows == quadratic.columns;
    return !isRecased(ArrayRole::Quadratic) || isMatrix || (hasLinear && !isRecased(ArrayRole::Linear));
}

/// Higher is better: a whole objective counts for more than any number of other names.
std::size_t fitOf(const NamedArrays &found, const Assignment &assignment)
{
    constexpr std::size_t perObjectivePart = 100;
    if (!hasObjective(found, assignment))
        return assignment.arrays.size();
    return assignment.arrays.size() + perObjectivePart * (1 + assignment.arrays.count(ArrayRole::Linear));
}

/// Whether an array that the convention has no use for may yet be part of the problem.
bool seemsToBelong(const NamedArray &array, const Assignment &assignment, const NamedArrays &found)
{
    const Index n = found.arrays[assignment.arrays.at(ArrayRole::Quadratic)].rows;
    const std::string_view name = fieldName(array.name);
    if (array.size() == 0)
        return !array.words.empty() && relationFrom(array.words.front());
    if (!assignment.arrays.contains(ArrayRole::Linear) && array.isVector() && array.size() == n)
        return true;
    if (isOneOf(name.substr(0, name.find_first_of(" _")), {"lower", "upper", "bounds"})
        || isOneOf(name, {"min", "max", "xmin", "xmax", "x_min", "x_max", "xl", "xu", "lbx", "ubx", "lbA", "ubA"}))
        return true;
    const std::optional<ArrayRole> role = usualRole(name);
    if (role == ArrayRole::Rows || role == ArrayRole::EqualityRows)
        return array.size() > 1 || n == 1;
    return isOneOf(name, {"l", "u"}) && array.isVector() && (array.size() > 1 || n == 1);
}

/// Why the assignment cannot be trusted, or nothing.
std::string doubtAbout(const NamedArrays &found, const Assignment &best)
{
    if (!hasObjective(found, best))
        return "The names fit no convention.";
    for (const Convention::Part &part : best.convention().parts) {
        const std::vector<std::size_t> rivals = arraysNamed(found, part);
        if (rivals.size() > 1 && !found.arrays[rivals[1]].isNone() && !holdsWords(part.role))
            return "Both " + found.arrays[rivals[0]].name + " and " + found.arrays[rivals[1]].name + " could be "
                   + std::string(part.names.front()) + ".";
    }
    for (std::size_t i = 0; i < found.arrays.size(); ++i) {
        if (!isAssigned(best, i) && seemsToBelong(found.arrays[i], best, found))
            return found.arrays[i].name + " seems to belong to the problem, but the "
                   + best.convention().title.toStdString() + " convention has no such name.";
    }
    for (const Convention &convention : conventions()) {
        const Assignment other = assignByName(found, convention.id);
        if (!hasObjective(found, other) || other.arrays.count(ArrayRole::Linear) < best.arrays.count(ArrayRole::Linear))
            continue;
        if (other.arrays.at(ArrayRole::Quadratic) != best.arrays.at(ArrayRole::Quadratic)
            && !(assemble(found, other).problem == assemble(found, best).problem))
            return "The names fit both the " + best.convention().title.toStdString() + " and the "
                   + convention.title.toStdString() + " convention, and give different problems.";
    }
    return {};
}

void noteOtherLetterCase(NamedArrays &found, const Assignment &assignment)
{
    QStringList changes;
    for (const auto &[role, index] : assignment.arrays) {
        const std::string usual = assignment.convention().nameOf(role);
        const NamedArray &array = found.arrays[index];
        if (usual.size() == 1 && array.name != usual && sameWord(array.name, usual) && !array.isNone())
            changes << QString::fromStdString(array.name + " as " + usual);
    }
    if (!changes.isEmpty())
        found.notes << QString("Names were read in the other letter case: %1.").arg(changes.join(", "));
}

std::string listOfNames(const NamedArrays &found)
{
    constexpr std::size_t mostListed = 30;
    std::string list;
    for (std::size_t i = 0; i < std::min(found.arrays.size(), mostListed); ++i)
        list += (i > 0 ? ", " : "") + found.arrays[i].name + " (" + found.arrays[i].shapeText() + ")";
    return list + (found.arrays.size() > mostListed ? ", …" : "");
}

} // namespace

std::string Convention::nameOf(ArrayRole role) const
{
    const auto part = std::ranges::find(parts, role, &Part::role);
    return std::string(part == parts.end() ? "" : part->names.front());
}

const std::vector<Convention> &conventions()
{
    static const std::vector<Convention> table = conventionTable();
    return table;
}

std::optional<ArrayRole> usualRole(std::string_view name)
{
    for (const bool exactly : {true, false}) {
        for (const Convention &convention : conventions()) {
            for (const Convention::Part &part : convention.parts) {
                if (isNameOf(part, name, exactly))
                    return part.role;
            }
        }
    }
    return {};
}

bool holdsWords(ArrayRole role)
{
    return role == ArrayRole::Sense || role == ArrayRole::VariableNames || role == ArrayRole::RowNames;
}

Assignment assignByName(const NamedArrays &arrays, Convention::Id convention)
{
    Assignment assignment{convention, {}};
    for (const Convention::Part &part : assignment.convention().parts) {
        if (const std::vector<std::size_t> matches = arraysNamed(arrays, part); !matches.empty())
            assignment.arrays[part.role] = matches.front();
    }
    // Beside a lower-case q, R is a controller's weight and not the constant r.
    const auto isCalled = [&](ArrayRole role, std::string_view name) {
        return assignment.arrays.contains(role) && fieldName(arrays.arrays[assignment.arrays.at(role)].name) == name;
    };
    if (isCalled(ArrayRole::Constant, "R") && isCalled(ArrayRole::Linear, "q"))
        assignment.arrays.erase(ArrayRole::Constant);
    return assignment;
}

Assignment likeliestAssignment(const NamedArrays &arrays)
{
    std::vector<Assignment> candidates;
    for (const Convention &convention : conventions())
        candidates.push_back(assignByName(arrays, convention.id));
    return *std::ranges::max_element(candidates, {},
                                     [&](const Assignment &candidate) { return fitOf(arrays, candidate); });
}

UnassignedNames::UnassignedNames(const InputError &error, std::shared_ptr<const NamedArrays> arrays)
    : InputError(error)
    , m_arrays(std::move(arrays))
{
}

Reading readByConvention(NamedArrays arrays)
{
    const std::string expected = "C p A b; H f A b; P q G h A b; P q A l u; or Dmat dvec Amat bvec meq.";
    if (arrays.arrays.empty())
        throw InputError("No named arrays were found. A problem needs " + expected);
    const Assignment assignment = likeliestAssignment(arrays);
    const std::string doubt = doubtAbout(arrays, assignment);
    if (doubt.empty()) {
        noteOtherLetterCase(arrays, assignment);
        return assemble(arrays, assignment);
    }
    const InputError error(doubt + " Found: " + listOfNames(arrays) + ". Assign them in the window, or name them "
                           + expected);
    throw UnassignedNames(error, std::make_shared<const NamedArrays>(std::move(arrays)));
}

} // namespace qpx
