#pragma once

#include "core/formats/script/array_operations.h"

#include <functional>
#include <string>

namespace qpx {

/// Works out MATLAB expressions made of literals, earlier variables and a few builders. Whatever else it meets is an
/// InputError without a place; `position()` then tells where.
class ScriptExpression
{
public:
    /// Gives a variable's value, or null if there is no such variable. May throw.
    using Variables = std::function<const RowMatrix *(std::string_view name)>;
    /// Hears the position now and then. May throw.
    using Progress = std::function<void(std::size_t position)>;

    ScriptExpression(std::string_view text, ArrayOperations &operations, Variables variables, Progress progress);

    /// Reads one expression, and stops before whatever cannot continue it.
    RowMatrix read();
    /// Reads a string, or a cell array of strings, if that is what comes.
    std::optional<std::vector<std::string>> readWords();
    bool take(std::string_view sign);
    void requireEnd();
    std::size_t position() const { return m_size - m_rest.size(); }

private:
    [[noreturn]] void refuseRest() const;
    bool skipBlanks();
    std::string_view takeOperator(std::initializer_list<std::string_view> signs);
    RowMatrix readEnclosed();
    RowMatrix readSum();
    RowMatrix readProduct();
    RowMatrix readSigned(bool isExponent);
    RowMatrix readPower();
    RowMatrix readPrimary();
    RowMatrix readNamed();
    RowMatrix readBrackets();
    RowMatrix readBracketRow();
    std::optional<double> takeLoneNumber();

    std::string_view m_rest;
    std::size_t m_size;
    ArrayOperations &m_operations;
    Variables m_variables;
    Progress m_progress;
    bool m_inBrackets = false; ///< There a blank may part two entries.
    int m_depth = 0;
};

/// A name with its fields, such as problem.H.
std::string_view leadingPath(std::string_view text);

} // namespace qpx
