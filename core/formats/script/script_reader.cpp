#include "core/formats/script/script_reader.h"

#include "core/formats/arrays/assembly.h"
#include "core/formats/read_progress.h"
#include "core/formats/script/script_expression.h"
#include "core/formats/script/statements.h"
#include "core/formats/text/scanning.h"

#include <algorithm>

namespace qpx {
namespace {

/// The position just after "name(", where the statement calls that function.
std::optional<std::size_t> argumentsOfCall(std::string_view text, std::string_view function)
{
    for (std::size_t i = 0; i < text.size();) {
        const std::string_view name = leadingPath(text.substr(i));
        const bool inString = text[i] == '\'' || text[i] == '"';
        i += std::max<std::size_t>(inString ? stringLiteralLength(text.substr(i)) : name.size(), 1);
        if (sameWord(name, function) && withoutBlanks(text.substr(i)).starts_with('('))
            return text.find('(', i) + 1;
    }
    return {};
}

/// The variables that the left side of an assignment changes: its last name, or all that stand in [ ].
std::vector<std::string_view> assignedNames(std::string_view left)
{
    std::vector<std::string_view> names;
    const bool several = withoutBlanks(left).ends_with(']');
    int depth = 0;
    for (std::size_t i = 0; i < left.size();) {
        const std::string_view name = leadingPath(left.substr(i));
        depth += left[i] == '(' || left[i] == '{' ? 1 : 0;
        depth -= left[i] == ')' || left[i] == '}' ? 1 : 0;
        if (!name.empty() && depth == 0) {
            if (!several)
                names.clear();
            names.push_back(name);
        }
        i += std::max<std::size_t>(name.size(), 1);
    }
    return names;
}

class ScriptReader
{
public:
    ScriptReader(std::string_view text, const ReadControl &control)
        : m_text(text)
        , m_progress(control, text.size())
        , m_operations(text.size())
    {
    }

    Reading read()
    {
        int line = 1;
        for (std::string_view rest = m_text; !rest.empty() && !m_ended;) {
            m_offset = m_text.size() - rest.size();
            m_progress.reach(m_offset);
            m_statement = takeStatement(rest, line);
            readStatement();
        }
        m_progress.requireNoStop(); // A request may have been taken for the fault of a variable.
        if (m_call)
            return assemble(m_call->arrays, m_call->assignment);
        NamedArrays found{"Script", {}, {}, {}};
        for (auto &[name, variable] : m_variables)
            found.add(toArray(name, std::move(variable)));
        return readByConvention(std::move(found));
    }

private:
    struct Variable {
        RowMatrix numbers;
        std::vector<std::string> words;
        std::optional<InputError> fault;
        int line = 0;
        bool used = false;
    };
    struct SolverCall {
        NamedArrays arrays{"Script", {}, {}, {}};
        Assignment assignment{Convention::Id::Matlab, {}};
    };

    static NamedArray toArray(const std::string &name, Variable variable)
    {
        const RowMatrix &numbers = variable.numbers;
        return {name,
                Place::inText(variable.line),
                numbers.rows(),
                numbers.cols(),
                {numbers.data(), numbers.data() + numbers.size()},
                {},
                false,
                std::move(variable.words),
                std::move(variable.fault)};
    }

    Place placeAt(std::size_t position) const
    {
        const std::string_view before = std::string_view(m_statement.text).substr(0, position);
        return Place::inText(
            m_statement.line
            + static_cast<int>(std::ranges::count(before, '\n') + std::ranges::count(before, continuedLineEnd)));
    }

    void readStatement()
    {
        const std::string_view text = withoutBlanks(m_statement.text);
        const std::string_view first = leadingPath(text);
        const bool assigns = m_statement.equals != std::string::npos;
        const std::string_view left = withoutBlanks(std::string_view(m_statement.text).substr(0, m_statement.equals));
        if (sameWord(first, "function")) {
            m_ended = !m_variables.empty(); // What follows the main part is only called, never run.
            return;
        }
        if (m_call) {
            noteLaterCall();
            return;
        }
        if (left != first || !assigns)
            readKeyword(first, text.substr(first.size()));
        if (!statesWholeProblem())
            readSolverCall();
        else if (argumentsOfCall(text, "quadprog"))
            return;
        if (!assigns) {
            if (text.ends_with("++") || text.ends_with("--"))
                spoil(first, "is changed in place, which is not read.");
        } else if (m_blockDepth == 0 && left == first && !first.empty()) {
            assign(first);
        } else {
            for (const std::string_view name : assignedNames(left))
                spoil(name, m_blockDepth > 0 ? "is set inside a loop or a condition, and nothing is executed. Save the "
                                               "arrays as a .mat file."
                                             : "is set in parts or by a function, and nothing is executed. Assign it "
                                               "whole, or save the arrays as a .mat file.");
        }
    }

    void readKeyword(std::string_view keyword, std::string_view rest)
    {
        // A title such as "For the exam" is no loop: it has a capital letter.
        const bool isProse = m_variables.empty() && keyword.size() > 1 && keyword[0] < 'a' && keyword[1] >= 'a';
        if (isProse)
            return;
        if (isOneOf(keyword, {"if", "for", "parfor", "while", "switch", "try", "do", "unwind_protect"}))
            ++m_blockDepth;
        else if (isOneOf(keyword, {"end", "endif", "endfor", "endwhile", "endswitch", "end_try_catch", "until",
                                   "end_unwind_protect"}))
            m_blockDepth = std::max(m_blockDepth - 1, 0);
        else if (sameWord(keyword, "return") && m_blockDepth == 0)
            m_ended = true;
        else if (isOneOf(keyword, {"clear", "clearvars"}))
            clear(rest);
        else if (isOneOf(keyword, {"load", "eval", "evalin", "assignin", "run", "source"}))
            throw InputError(
                std::string(keyword)
                    + " could change the problem, and nothing is executed. Save the arrays as a .mat file.",
                placeAt(0));
    }

    void clear(std::string_view names)
    {
        names = withoutBlanks(names);
        if (m_blockDepth == 0 && isOneOf(names, {"", "all", "-all", "variables"})) {
            m_variables.clear();
            return;
        }
        if (!m_variables.empty() && (m_blockDepth > 0 || names.find_first_of("-*(") != std::string_view::npos))
            throw InputError("It is not plain which variables this clears, and nothing is executed.", placeAt(0));
        while (!names.empty())
            m_variables.erase(std::string(takeWord(names)));
    }

    void store(std::string_view name, Variable variable)
    {
        const std::string fields = std::string(name) + '.';
        for (auto field = m_variables.lower_bound(fields);
             field != m_variables.end() && field->first.starts_with(fields);)
            field = m_variables.erase(field);
        variable.line = m_statement.line;
        m_variables[std::string(name)] = std::move(variable);
    }

    void spoil(std::string_view name, const std::string &predicate)
    {
        store(name, {{}, {}, InputError(std::string(name) + " " + predicate, placeAt(0))});
    }

    ScriptExpression expressionFrom(std::size_t start)
    {
        const auto lookUp = [this](std::string_view name) -> const RowMatrix * {
            const auto entry = m_variables.find(name);
            if (entry == m_variables.end())
                return nullptr;
            Variable &variable = entry->second;
            if (variable.fault)
                throw InputError(*variable.fault);
            if (!variable.words.empty())
                throw InputError(std::string(name) + " holds text, not numbers.");
            variable.used = true;
            return &variable.numbers;
        };
        return {std::string_view(m_statement.text).substr(start), m_operations, lookUp,
                [this](std::size_t position) { m_progress.reach(m_offset + position); }};
    }

    /// A fault of an earlier variable keeps its own place.
    InputError placed(const InputError &error, const std::string &context, std::size_t position) const
    {
        return error.place().line > 0 ? error : InputError("In " + context + ": " + error.cause(), placeAt(position));
    }

    void assign(std::string_view name)
    {
        const std::size_t start = m_statement.equals + 1;
        ScriptExpression expression = expressionFrom(start);
        Variable variable;
        try {
            if (auto words = expression.readWords())
                variable.words = std::move(*words);
            else
                variable.numbers = expression.read();
            expression.requireEnd();
        } catch (const InputError &error) {
            variable = {{}, {}, placed(error, std::string(name), start + expression.position())};
        }
        store(name, std::move(variable));
    }

    /// Our own scripts state a sense, names and ranges, which a call of quadprog would lose.
    bool statesWholeProblem() const
    {
        return m_variables.contains("C") && m_variables.contains("p") && m_variables.contains("sense");
    }

    void noteLaterCall()
    {
        if (!argumentsOfCall(m_statement.text, "quadprog") && !argumentsOfCall(m_statement.text, "qp"))
            return;
        m_call->arrays.notes
            << QString("The script solves again on line %1. Only its first problem was read.").arg(m_statement.line);
        m_ended = true;
    }

    void readSolverCall()
    {
        using enum ArrayRole;
        if (const auto quadprog = argumentsOfCall(m_statement.text, "quadprog"))
            readArguments("quadprog", *quadprog,
                          {Quadratic, Linear, Rows, RowUpper, EqualityRows, EqualitySide, LowerBounds, UpperBounds});
        else if (const auto qp = argumentsOfCall(m_statement.text, "qp"))
            readArguments("qp", *qp,
                          {std::nullopt, Quadratic, Linear, EqualityRows, EqualitySide, LowerBounds, UpperBounds,
                           RowLower, Rows, RowUpper});
    }

    void readArguments(const std::string &function, std::size_t start,
                       const std::vector<std::optional<ArrayRole>> &roles)
    {
        if (m_statement.text.find(',', start) == std::string::npos)
            return; // A problem structure, whose fields have the usual names.
        SolverCall call;
        ScriptExpression expression = expressionFrom(start);
        try {
            for (const std::optional<ArrayRole> role : roles) {
                const std::size_t from = expression.position();
                Variable argument{expression.read(), {}, {}, placeAt(start + from).line};
                const std::string_view written = withoutBlanks(
                    std::string_view(m_statement.text).substr(start + from, expression.position() - from));
                if (role) {
                    call.assignment.arrays[*role] = call.arrays.arrays.size();
                    call.arrays.add(toArray(leadingPath(written) == written
                                                ? std::string(written)
                                                : call.assignment.convention().nameOf(*role),
                                            std::move(argument)));
                }
                if (expression.take(")"))
                    break;
                if (!expression.take(","))
                    expression.requireEnd();
            }
        } catch (const InputError &error) {
            throw placed(error, "the call of " + function, start + expression.position());
        }
        call.arrays.container = QString("Script, call of %1 on line %2").arg(function.c_str()).arg(m_statement.line);
        for (const auto &[name, variable] : m_variables) {
            if (!variable.used && variable.numbers.size() > 0 && usualRole(name))
                call.arrays.notes
                    << QString("%1 was ignored, since it is not passed to %2.").arg(name.c_str(), function.c_str());
        }
        m_call = std::move(call);
    }

    std::string_view m_text;
    std::size_t m_offset = 0;
    ReadProgress m_progress;
    ArrayOperations m_operations;
    ScriptStatement m_statement;
    std::map<std::string, Variable, std::less<>> m_variables;
    std::optional<SolverCall> m_call;
    int m_blockDepth = 0;
    bool m_ended = false;
};

} // namespace

Reading readScript(std::string_view text, const ReadControl &control)
{
    return ScriptReader(text, control).read();
}

} // namespace qpx
