#include "core/formats/script/statements.h"

#include "core/formats/file_terms.h"
#include "core/formats/text/scanning.h"

namespace qpx {
namespace {

/// Leaves `rest` at the line end after the comment, and tells how many other line ends it held.
int skipScriptComment(std::string_view &rest, bool startsLine)
{
    int depth = 0;
    for (int lines = 0;; ++lines) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(line.size());
        if (startsLine && isOneOf(withoutBlanks(line), {"%{", "#{"}))
            ++depth;
        else if (isOneOf(withoutBlanks(line), {"%}", "#}"}))
            --depth;
        if (depth <= 0 || rest.empty())
            return lines;
        rest.remove_prefix(1);
    }
}

bool endsWithOperand(std::string_view text)
{
    return !text.empty()
           && (isNameByte(text.back()) || std::string_view(")]}'.\"").find(text.back()) != std::string_view::npos);
}

bool isAssignmentSign(std::string_view before, std::string_view from)
{
    return !from.starts_with("==")
           && (before.empty() || std::string_view("=<>~!").find(before.back()) == std::string_view::npos);
}

} // namespace

std::size_t stringLiteralLength(std::string_view text)
{
    const char quote = text.front();
    for (std::size_t i = 1; i < text.size() && text[i] != '\n'; ++i) {
        if (text[i] != quote)
            continue;
        if (i + 1 == text.size() || text[i + 1] != quote)
            return i + 1;
        ++i;
    }
    return 0;
}

ScriptStatement takeStatement(std::string_view &rest, int &line)
{
    ScriptStatement statement{{}, line};
    std::string &text = statement.text;
    std::string open;
    bool startsLine = true;
    while (!rest.empty()) {
        const char c = rest.front();
        if (c == '%' || c == '#') {
            const int lines = skipScriptComment(rest, startsLine);
            line += lines;
            text.append(lines, continuedLineEnd);
            continue;
        }
        if (c == '.' && rest.starts_with("...")) {
            takeLine(rest);
            ++line;
            text += continuedLineEnd;
            continue;
        }
        const bool quotes = c == '"' || (c == '\'' && !endsWithOperand(text));
        const std::size_t length = quotes ? std::max<std::size_t>(stringLiteralLength(rest), 1) : 1;
        if (c == '=' && open.empty() && isAssignmentSign(text, rest))
            statement.equals = text.size();
        const std::string_view piece = rest.substr(0, length);
        rest.remove_prefix(length);
        line += c == '\n' ? 1 : 0;
        startsLine = c == '\n' || (startsLine && isAsciiBlank(c));
        // Only square and curly brackets carry a statement over a line end.
        if (c == '\n' ? open.find_first_of("[{") == std::string::npos : (c == ';' || c == ',') && open.empty())
            return statement;
        if (c == '(' || c == '[' || c == '{') {
            open += c;
            requireNestingWithinLimit(static_cast<int>(open.size()), Place::inText(line));
        } else if ((c == ')' || c == ']' || c == '}') && !open.empty()) {
            open.pop_back();
        }
        text += piece;
    }
    if (!open.empty())
        throw InputError(std::string("The ") + open.front() + " in this statement is never closed.",
                         Place::inText(statement.line));
    return statement;
}

} // namespace qpx
