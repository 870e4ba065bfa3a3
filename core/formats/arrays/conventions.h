#pragma once

#include "core/formats/arrays/named_arrays.h"
#include "core/formats/reading.h"

#include <map>
#include <memory>

namespace qpx {

/// The part that an array plays in a problem.
enum class ArrayRole {
    Quadratic,
    Linear,
    Constant,
    Rows,
    RowLower,
    RowUpper,
    EqualityCount,
    EqualityRows,
    EqualitySide,
    LowerBounds,
    UpperBounds,
    Sense,
    VariableNames,
    RowNames
};

/// How one community names and scales the arrays of a problem.
struct Convention {
    enum class Id { Own, Matlab, Qpsolvers, Osqp, R };
    struct Part {
        ArrayRole role;
        std::vector<std::string_view> names; ///< The usual one first.
    };

    Id id;
    QString title;
    QString formula; ///< The problem in these names.
    QString reading; ///< What becomes of them, such as "C = H/2".
    double quadraticFactor;
    std::vector<Part> parts;

    /// Empty for a role that it does not have.
    std::string nameOf(ArrayRole role) const;
};

/// In the order of Convention::Id.
const std::vector<Convention> &conventions();
/// The role of a name in the first convention that has it, in this letter case if any does.
std::optional<ArrayRole> usualRole(std::string_view name);
bool holdsWords(ArrayRole role);

/// Which array plays which part.
struct Assignment {
    Convention::Id conventionId = Convention::Id::Own;
    std::map<ArrayRole, std::size_t> arrays;

    const Convention &convention() const { return conventions()[static_cast<std::size_t>(conventionId)]; }
};

/// The arrays whose names a convention knows.
Assignment assignByName(const NamedArrays &arrays, Convention::Id convention);
/// The convention that knows most of the names.
Assignment likeliestAssignment(const NamedArrays &arrays);

/// The names fit no convention, or more than one. The message lists them, and the user may assign them.
class UnassignedNames : public InputError
{
public:
    UnassignedNames(const InputError &error, std::shared_ptr<const NamedArrays> arrays);
    const std::shared_ptr<const NamedArrays> &arrays() const { return m_arrays; }

private:
    std::shared_ptr<const NamedArrays> m_arrays;
};

/// Finds the convention and builds the problem. Throws UnassignedNames, or another InputError.
Reading readByConvention(NamedArrays arrays);

} // namespace qpx
