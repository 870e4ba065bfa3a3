#include "core/formats/script/script_expression.h"

#include "core/formats/file_terms.h"
#include "core/formats/script/statements.h"
#include "core/formats/text/scanning.h"

#include <utility>

namespace qpx {

std::string_view leadingPath(std::string_view text)
{
    if (text.empty() || !isLetterByte(text.front()))
        return {};
    std::size_t length = leadingName(text).size();
    while (length + 1 < text.size() && text[length] == '.' && isLetterByte(text[length + 1]))
        length += 1 + leadingName(text.substr(length + 1)).size();
    return text.substr(0, length);
}

ScriptExpression::ScriptExpression(std::string_view text, ArrayOperations &operations, Variables variables,
                                   Progress progress)
    : m_rest(text)
    , m_size(text.size())
    , m_operations(operations)
    , m_variables(std::move(variables))
    , m_progress(std::move(progress))
{
}

void ScriptExpression::refuseRest() const
{
    throw InputError(m_rest.empty() ? "The expression ends too early." : inQuotes(m_rest) + " is not understood.");
}

bool ScriptExpression::skipBlanks()
{
    const std::size_t before = m_rest.size();
    while (!m_rest.empty() && isAsciiBlank(m_rest.front()) && (!m_inBrackets || m_rest.front() != '\n'))
        m_rest.remove_prefix(1);
    return m_rest.size() < before;
}

bool ScriptExpression::take(std::string_view sign)
{
    skipBlanks();
    if (!m_rest.starts_with(sign))
        return false;
    m_rest.remove_prefix(sign.size());
    return true;
}

void ScriptExpression::requireEnd()
{
    skipBlanks();
    if (!m_rest.empty())
        refuseRest();
}

/// In brackets, [1 -2] has two entries, while [1 - 2] and [1-2] have one.
std::string_view ScriptExpression::takeOperator(std::initializer_list<std::string_view> signs)
{
    const std::string_view start = m_rest;
    const bool parted = skipBlanks() && m_inBrackets;
    for (const std::string_view sign : signs) {
        if (!m_rest.starts_with(sign))
            continue;
        const bool signsNextEntry = (sign == "+" || sign == "-") && m_rest.size() > 1 && !isAsciiBlank(m_rest[1]);
        if (parted && (signsNextEntry || sign == "'" || sign == "("))
            break;
        m_rest.remove_prefix(sign.size());
        return sign;
    }
    m_rest = start;
    return {};
}

std::optional<std::vector<std::string>> ScriptExpression::readWords()
{
    const bool isList = take("{");
    std::vector<std::string> words;
    do {
        skipBlanks();
        const std::size_t length =
            m_rest.starts_with('\'') || m_rest.starts_with('"') ? stringLiteralLength(m_rest) : 0;
        if (length == 0 && !isList)
            return {};
        if (length == 0 && words.empty() && take("}"))
            break;
        if (length == 0)
            refuseRest();
        std::string &word = words.emplace_back();
        for (std::size_t i = 1; i + 1 < length; i += m_rest[i] == m_rest.front() ? 2 : 1)
            word += m_rest[i];
        m_rest.remove_prefix(length);
        if (isList && !take(","))
            take(";");
    } while (isList && !take("}"));
    return words;
}

RowMatrix ScriptExpression::read()
{
    requireNestingWithinLimit(m_depth++);
    RowMatrix value = readSum();
    if (!takeOperator({":"}).empty()) {
        const double second = scalarOf(readSum());
        const bool hasStep = !takeOperator({":"}).empty();
        value = m_operations.range(scalarOf(value), hasStep ? second : 1, hasStep ? scalarOf(readSum()) : second);
    }
    --m_depth;
    return value;
}

RowMatrix ScriptExpression::readEnclosed()
{
    const bool outer = std::exchange(m_inBrackets, false);
    RowMatrix value = read();
    skipBlanks();
    m_inBrackets = outer;
    return value;
}

RowMatrix ScriptExpression::readSum()
{
    RowMatrix value = readProduct();
    for (std::string_view sign; !(sign = takeOperator({"+", "-"})).empty();)
        value = m_operations.combined(value, sign, readProduct());
    return value;
}

RowMatrix ScriptExpression::readProduct()
{
    RowMatrix value = readSigned(false);
    for (std::string_view sign; !(sign = takeOperator({"*", "/", ".*", "./"})).empty();)
        value = m_operations.combined(value, sign, readSigned(false));
    return value;
}

RowMatrix ScriptExpression::readSigned(bool isExponent)
{
    bool negative = false;
    for (bool minus = take("-"); minus || take("+"); minus = take("-"))
        negative = negative != minus;
    RowMatrix value = isExponent ? readPrimary() : readPower();
    if (negative)
        value = -value;
    return value;
}

RowMatrix ScriptExpression::readPower()
{
    RowMatrix value = readPrimary();
    for (std::string_view sign; !(sign = takeOperator({"'", ".'", "^", ".^"})).empty();)
        value = sign.ends_with('\'') ? m_operations.transposed(value)
                                     : m_operations.combined(value, sign, readSigned(true));
    return value;
}

RowMatrix ScriptExpression::readPrimary()
{
    m_progress(position());
    if (take("["))
        return readBrackets();
    if (take("(")) {
        RowMatrix value = readEnclosed();
        if (!take(")"))
            refuseRest();
        return value;
    }
    if (!leadingPath(m_rest).empty())
        return readNamed();
    const std::string_view start = m_rest;
    const std::optional<double> number = takeNumber(m_rest);
    if (!number)
        refuseRest();
    // In 2.*A and 2./A the point belongs to the operator.
    const std::size_t length = start.size() - m_rest.size();
    if (start[length - 1] == '.' && m_rest.substr(0, 1).find_first_of("*/^") == 0)
        m_rest = start.substr(length - 1);
    return m_operations.filled(1, 1, *number);
}

RowMatrix ScriptExpression::readNamed()
{
    const std::string_view name = leadingPath(m_rest);
    m_rest.remove_prefix(name.size());
    const bool called = !takeOperator({"("}).empty();
    if (const RowMatrix *variable = m_variables(name)) {
        if (!called)
            return m_operations.copy(*variable);
        if (!take(":") || !take(")"))
            throw InputError("A part of " + std::string(name) + " is picked by index, which is not read.");
        const RowMatrix byColumns = m_operations.transposed(*variable);
        return Eigen::Map<const RowMatrix>(byColumns.data(), byColumns.size(), 1);
    }
    std::vector<RowMatrix> arguments;
    if (called && !take(")")) {
        do
            arguments.push_back(readEnclosed());
        while (take(","));
        if (!take(")"))
            refuseRest();
    }
    std::optional<RowMatrix> value = m_operations.call(name, arguments);
    if (!value)
        throw InputError(called
                             ? "This use of " + inQuotes(name) + " needs MATLAB itself. Save the arrays as a .mat file."
                             : inQuotes(name) + " has no value.");
    return std::move(*value);
}

RowMatrix ScriptExpression::readBrackets()
{
    const bool outer = std::exchange(m_inBrackets, true);
    std::vector<RowMatrix> rows;
    while (!take("]")) {
        if (!take(";") && !take("\n"))
            rows.push_back(readBracketRow());
    }
    m_inBrackets = outer;
    return m_operations.belowEachOther(std::move(rows));
}

/// The usual entry, a signed number that nothing acts on, without the cost of an array for each.
std::optional<double> ScriptExpression::takeLoneNumber()
{
    std::string_view rest = m_rest.substr(m_rest.starts_with('-') ? 1 : 0);
    const std::optional<double> number = takeNumber(rest);
    if (!number || rest.size() < 2)
        return {};
    const auto startsNumber = [](std::string_view text) {
        return isAsciiDigit(text[0]) || (text.size() > 1 && text[0] == '-' && isAsciiDigit(text[1]));
    };
    if (std::string_view(",;]\n").find(rest[0]) == std::string_view::npos
        && (rest[0] != ' ' || !startsNumber(rest.substr(1))))
        return {};
    const double value = m_rest.starts_with('-') ? -*number : *number;
    m_rest = rest;
    return value;
}

RowMatrix ScriptExpression::readBracketRow()
{
    std::vector<RowMatrix> blocks;
    std::vector<double> numbers;
    const auto closeNumbers = [&] {
        if (!numbers.empty())
            blocks.emplace_back(Eigen::Map<const RowMatrix>(numbers.data(), 1, std::ssize(numbers)));
        numbers.clear();
    };
    m_progress(position());
    for (bool more = true; more;) {
        if (const std::optional<double> number = takeLoneNumber()) {
            numbers.push_back(*number);
        } else if (RowMatrix entry = read(); entry.size() == 1) {
            numbers.push_back(entry(0));
        } else {
            closeNumbers();
            blocks.push_back(std::move(entry));
        }
        const bool parted = skipBlanks();
        const bool comma = take(",");
        skipBlanks();
        more = m_rest.empty() || std::string_view(";]\n").find(m_rest.front()) == std::string_view::npos;
        if (more && !parted && !comma)
            refuseRest();
    }
    closeNumbers();
    return m_operations.besideEachOther(std::move(blocks));
}

} // namespace qpx
