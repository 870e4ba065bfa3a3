#include "core/formats/solver_files/lp_tokens.h"

#include "core/formats/file_terms.h"
#include "core/formats/text/scanning.h"

#include <algorithm>
#include <utility>

namespace qpx {
namespace {

std::size_t lpRelationLength(std::string_view text)
{
    for (const std::size_t length : {3, 2, 1}) {
        if (text.size() >= length && relationFrom(text.substr(0, length)))
            return length;
    }
    return 0;
}

/// Gurobi and others write x[1,2], so a bracket that opens within a name belongs to it.
std::size_t lpNameLength(std::string_view text)
{
    int depth = 0;
    std::size_t length = 0;
    for (; length < text.size(); ++length) {
        const char c = text[length];
        if (c == '\xE2' && lpRelationLength(text.substr(length)) > 0)
            break;
        if (isNameByte(c))
            continue;
        if (c == '[' && length > 0)
            ++depth;
        else if (c == ']' && depth > 0)
            --depth;
        else if (std::string_view("!\"#$%&().?@`'{}|~").find(c) == std::string_view::npos && (c != ',' || length == 0))
            break;
    }
    return length;
}

std::optional<LpToken::Kind> lpSectionOf(std::string_view word)
{
    using enum LpToken::Kind;
    if (senseFrom(word))
        return Objective;
    if (isOneOf(word, {"st", "s.t.", "st.", "s.t"}))
        return Constraints;
    if (isOneOf(word, {"bounds", "bound"}))
        return Bounds;
    if (isOneOf(word, {"general", "generals", "gen", "integer", "integers", "binary", "binaries", "bin", "semi",
                       "semis", "sos"}))
        return Discrete;
    return sameWord(word, "end") ? std::optional(End) : std::nullopt;
}

/// A title may begin with "Minimize" too, so this is the last such line above the constraints.
std::size_t lpObjectiveStart(std::string_view text)
{
    std::optional<std::size_t> start;
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t position = text.size() - rest.size();
        std::string_view line = withoutBlanks(takeLine(rest));
        const std::string_view word = leadingName(line);
        const bool isAlone = word == line;
        if (senseFrom(word) && (!start || isAlone))
            start = position;
        else if (start
                 && (line.find_first_of(":[<>=") != std::string_view::npos
                     || isOneOf(takeWord(line), {"subject", "such", "st", "s.t."})))
            break;
    }
    if (!start)
        throw InputError("No objective was found. An LP file begins with Minimize or Maximize.");
    return *start;
}

} // namespace

LpTokens::LpTokens(std::string_view text)
{
    const std::size_t start = lpObjectiveStart(text);
    m_line += static_cast<int>(std::ranges::count(text.substr(0, start), '\n'));
    m_rest = text.substr(start);
    scan();
}

LpToken LpTokens::take()
{
    const LpToken token = m_next;
    scan();
    return token;
}

bool LpTokens::take(char sign)
{
    if (!m_next.is(sign))
        return false;
    scan();
    return true;
}

void LpTokens::refuse(const std::string &expected) const
{
    const std::string found =
        m_next.kind == LpToken::Kind::EndOfText ? "the file ends." : "found " + inQuotes(m_next.text) + ".";
    std::string hint;
    if (m_next.is(','))
        hint = " Numbers need a decimal point, not a comma.";
    else if (m_next.is('^') || m_next.is('*'))
        hint = " In an LP file, quadratic terms stand in [ … ] / 2. Plain algebra belongs in a .qp file.";
    throw InputError("Expected " + expected + ", but " + found + hint, Place::inText(m_next.line));
}

void LpTokens::skipBlanksAndComments()
{
    while (!m_rest.empty()) {
        if (m_rest.front() == '\\') {
            m_rest.remove_prefix(std::min(m_rest.find('\n'), m_rest.size()));
            continue;
        }
        if (!isAsciiBlank(m_rest.front()))
            return;
        if (m_rest.front() == '\n') {
            ++m_line;
            m_startsLine = true;
        }
        m_rest.remove_prefix(1);
    }
}

bool LpTokens::scanKeyword()
{
    const std::string_view word = m_rest.substr(0, lpNameLength(m_rest));
    const std::string_view line = m_rest.substr(0, m_rest.find('\n'));
    std::string_view after = withoutBlanks(line.substr(word.size(), line.find('\\') - word.size()));
    std::optional<LpToken::Kind> section = lpSectionOf(word);
    const std::string_view second = leadingName(after);
    const bool twoWords =
        (sameWord(word, "subject") && sameWord(second, "to")) || (sameWord(word, "such") && sameWord(second, "that"));
    if (twoWords || (sameWord(word, "semi") && sameWord(after, "-continuous"))) {
        section = twoWords ? LpToken::Kind::Constraints : LpToken::Kind::Discrete;
        after.remove_prefix(twoWords ? second.size() : after.size());
    }
    // A row may be called "end", and a variable "gen" may start a bound or a line of terms.
    const bool isFirst = m_next.line == 0;
    const bool isName = !twoWords && !isFirst && after != ":" && !after.empty()
                        && (after.starts_with(':') || lpRelationLength(after) > 0 || sameWord(after, "free")
                            || (section != LpToken::Kind::Constraints && !isLetterByte(after.front())));
    if (!section || isName)
        return false;
    m_next = {*section, word, 0, m_line};
    m_rest.remove_prefix(after.data() - m_rest.data() + (after.starts_with(':') ? 1 : 0));
    return true;
}

void LpTokens::scan()
{
    using enum LpToken::Kind;
    skipBlanksAndComments();
    if (std::exchange(m_startsLine, false) && scanKeyword())
        return;
    const std::string_view start = m_rest;
    m_next = {EndOfText, {}, 0, m_line};
    if (m_rest.empty())
        return;
    if (const std::optional<double> number = takeNumber(m_rest)) {
        m_next = {Number, start.substr(0, start.size() - m_rest.size()), *number, m_line};
        return;
    }
    if (const std::size_t name = m_rest.front() == '.' ? 0 : lpNameLength(m_rest); name > 0)
        m_next = {Name, start.substr(0, name), 0, m_line};
    else if (const std::size_t relation = lpRelationLength(m_rest); relation > 0)
        m_next = {Relation, start.substr(0, relation), 0, m_line};
    else
        m_next = {Sign, start.substr(0, 1), 0, m_line};
    m_rest.remove_prefix(m_next.text.size());
    if (m_next.kind != Name)
        return;
    const std::size_t after = m_rest.find_first_not_of(" \t");
    if (after != std::string_view::npos && m_rest[after] == ':') {
        m_next.isLabel = true;
        m_rest.remove_prefix(after + 1);
    } else if (isOneOf(m_next.text, {"inf", "infinity", "∞"})) {
        m_next.kind = Number;
        m_next.number = infinity;
    }
}

bool isLpName(std::string_view name)
{
    return !name.empty() && isLetterByte(name.front()) && lpNameLength(name) == name.size() && !lpSectionOf(name)
           && !isOneOf(name, {"inf", "infinity", "∞", "free", "subject", "such"})
           && std::ranges::count(name, '[') == std::ranges::count(name, ']');
}

} // namespace qpx
