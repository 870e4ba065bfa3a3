#pragma once

#include "core/problem/input_error.h"

#include <string_view>

namespace qpx {

struct LpToken {
    enum class Kind { Name, Number, Relation, Sign, Objective, Constraints, Bounds, Discrete, End, EndOfText };
    Kind kind = Kind::EndOfText;
    std::string_view text;
    double number = 0;
    int line = 0;
    bool isLabel = false; ///< A name with a colon after it.

    bool is(char sign) const { return kind == Kind::Sign && text.front() == sign; }
    bool endsSection() const { return kind >= Kind::Objective; }
};

/// The words of a CPLEX LP file. A section's keyword counts only at the start of a line.
class LpTokens
{
public:
    /// Starts at the objective's keyword, below any title.
    explicit LpTokens(std::string_view text);

    const LpToken &peek() const { return m_next; }
    LpToken take();
    bool take(char sign);
    std::size_t remaining() const { return m_rest.size(); }

    /// Throws an InputError about the next token.
    [[noreturn]] void refuse(const std::string &expected) const;

private:
    void skipBlanksAndComments();
    bool scanKeyword();
    void scan();

    std::string_view m_rest;
    int m_line = 1;
    bool m_startsLine = true;
    LpToken m_next;
};

/// Whether an LP file can hold this name as it is.
bool isLpName(std::string_view name);

} // namespace qpx
