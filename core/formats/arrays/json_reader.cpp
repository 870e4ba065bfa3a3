#include "core/formats/arrays/json_reader.h"

#include "core/formats/arrays/conventions.h"
#include "core/formats/file_terms.h"
#include "core/formats/read_progress.h"
#include "core/formats/text/scanning.h"
#include "core/problem/count_text.h"
#include "core/problem/limits.h"

#include <algorithm>
#include <charconv>

namespace qpx {
namespace {

class JsonArrayReader
{
public:
    JsonArrayReader(std::string_view text, const ReadControl &control)
        : m_rest(text)
        , m_size(text.size())
        , m_progress(control, text.size())
    {
        m_found.container = "JSON";
    }

    NamedArrays read()
    {
        skipTitle();
        readObject("", 1);
        skipSpace();
        if (!m_rest.empty() && withoutBlanks(m_rest) != "```") // Text copied from Markdown ends so.
            refuse("the end of the file after the closing }");
        return std::move(m_found);
    }

private:
    Place here() const { return Place::inText(m_line); }

    [[noreturn]] void refuse(const std::string &expected) const
    {
        std::string_view rest = m_rest;
        throw InputError("Expected " + expected + ", but "
                             + (rest.empty() ? "the file ends." : "found " + inQuotes(takeLine(rest)) + "."),
                         here());
    }

    void skipSpace()
    {
        while (!m_rest.empty()) {
            if (isAsciiBlank(m_rest.front())) {
                m_line += m_rest.front() == '\n' ? 1 : 0;
                m_rest.remove_prefix(1);
            } else if (m_rest.front() == '#' || m_rest.starts_with("//")) {
                m_rest.remove_prefix(std::min(m_rest.find('\n'), m_rest.size()));
            } else {
                return;
            }
        }
    }

    bool take(char sign)
    {
        skipSpace();
        if (!m_rest.starts_with(sign))
            return false;
        m_rest.remove_prefix(1);
        return true;
    }

    void skipTitle()
    {
        while (!take('{')) {
            if (m_rest.empty() || m_rest.starts_with('[') || m_rest.starts_with('"'))
                refuse(R"(an object of named arrays, such as {"C": [[1]], "p": [2]})");
            takeLine(m_rest);
            ++m_line;
        }
    }

    /// Steps over the comma after an item, and tells whether another follows.
    bool continues(char closing, bool first)
    {
        if (!first && !take(',')) {
            if (!take(closing))
                refuse(std::string("a comma or ") + closing);
            return false;
        }
        return !take(closing);
    }

    bool atString() const { return m_rest.starts_with('"') || m_rest.starts_with('\''); }

    void readEscapedCharacters(std::string &text)
    {
        constexpr std::size_t length = 6;
        QString units;
        while (m_rest.starts_with("\\u")) {
            std::uint16_t unit = 0;
            const char *end = m_rest.data() + std::min(length, m_rest.size());
            if (m_rest.size() < length || std::from_chars(m_rest.data() + 2, end, unit, 16).ptr != end)
                refuse("four hexadecimal digits after \\u");
            units += QChar(unit);
            m_rest.remove_prefix(length);
        }
        text += units.toStdString();
    }

    std::string readString()
    {
        const char quote = m_rest.front();
        m_rest.remove_prefix(1);
        std::string text;
        while (!m_rest.starts_with(quote)) {
            if (m_rest.empty() || m_rest.front() == '\n')
                throw InputError("A quotation mark is not closed.", here());
            if (m_rest.starts_with("\\u")) {
                readEscapedCharacters(text);
            } else if (m_rest.front() == '\\' && m_rest.size() > 1) {
                const std::size_t control = std::string_view("bfnrt").find(m_rest[1]);
                text += control == std::string_view::npos ? m_rest[1] : "\b\f\n\r\t"[control];
                m_rest.remove_prefix(2);
            } else {
                text += m_rest.front();
                m_rest.remove_prefix(1);
            }
        }
        m_rest.remove_prefix(1);
        return text;
    }

    std::string readKey()
    {
        const bool quoted = atString();
        const std::string key(quoted ? readString() : leadingName(m_rest));
        if (!quoted && key.empty())
            refuse("a name in quotation marks");
        if (!quoted)
            m_rest.remove_prefix(key.size());
        if (!take(':'))
            refuse("a colon after " + inQuotes(key));
        return std::string(withoutBlanks(key));
    }

    /// An object within an object is a group of more names, unless its own name promises numbers.
    void readObject(const std::string &path, int depth)
    {
        constexpr std::size_t longestPath = 200;
        requireNestingWithinLimit(depth, here());
        for (bool first = true; continues('}', first); first = false) {
            NamedArray array;
            array.place = here();
            const std::string key = readKey();
            array.name = path + key;
            const std::optional<ArrayRole> role = usualRole(key);
            if ((!role || holdsWords(*role)) && take('{')) {
                readObject(array.name.size() < longestPath ? array.name + '.' : "….", depth + 1);
                continue;
            }
            readArray(array, depth);
            m_found.add(std::move(array));
        }
    }

    void spoil(NamedArray &array, const std::string &predicate) const
    {
        if (!array.fault)
            array.fault = InputError(array.name + " " + predicate, here());
    }

    /// What is known of a list of lists while it is read.
    struct Nest {
        Index rows = 0, firstLength = 0;
        bool hasLooseEntries = false;
        bool triangle = true;
        std::optional<InputError> uneven;
    };

    void readArray(NamedArray &array, int depth)
    {
        Nest nest;
        skipSpace();
        const bool isList = m_rest.starts_with('[');
        readValue(array, nest, 0, depth);
        if (!isList && !array.nulls.empty()) {
            array.values.clear();
            array.nulls.clear();
        }
        if (!array.words.empty() && !array.values.empty())
            spoil(array, "holds " + inQuotes(array.words.front()) + ", which is not a number.");
        if (nest.rows > 0 && nest.hasLooseEntries)
            spoil(array, "mixes rows with single entries.");
        if (nest.uneven && !nest.triangle && !array.fault)
            array.fault = nest.uneven;
        if (array.fault || array.values.empty())
            return;
        array.triangle = nest.uneven.has_value();
        array.rows = nest.rows == 0 || array.triangle ? 1 : nest.rows;
        array.columns = std::ssize(array.values) / array.rows;
    }

    void endRow(const NamedArray &array, Nest &nest, Index length) const
    {
        if (++nest.rows == 1)
            nest.firstLength = length;
        nest.triangle = nest.triangle && length == nest.rows;
        if (length != nest.firstLength && !nest.uneven)
            nest.uneven = InputError("Row " + std::to_string(nest.rows) + " of " + array.name + " has "
                                         + counted(length, "entry", "entries") + ", but row 1 has "
                                         + std::to_string(nest.firstLength) + ".",
                                     here());
        if (nest.rows > 1)
            requireArrayWithinLimits(static_cast<double>(nest.rows), static_cast<double>(length), array.place);
    }

    void readValue(NamedArray &array, Nest &nest, int level, int depth)
    {
        if (take('[')) {
            requireNestingWithinLimit(depth + level + 1, here());
            if (level == 2)
                spoil(array, "has more than two dimensions.");
            const Index before = std::ssize(array.values);
            for (bool first = true; continues(']', first); first = false)
                readValue(array, nest, level + 1, depth);
            if (level == 1)
                endRow(array, nest, std::ssize(array.values) - before);
        } else if (take('{')) {
            requireNestingWithinLimit(depth + level + 1, here());
            spoil(array, "holds an object, where a list is expected.");
            for (bool first = true; continues('}', first); first = false) {
                readKey();
                readValue(array, nest, level + 1, depth);
            }
        } else {
            nest.hasLooseEntries = nest.hasLooseEntries || level == 1;
            readEntry(array);
        }
        m_progress.reach(m_size - m_rest.size());
    }

    void readEntry(NamedArray &array)
    {
        if (std::ssize(array.values) + std::ssize(array.words) >= maxMatrixEntries)
            requireArrayWithinLimits(1, maxMatrixEntries + 1, array.place);
        if (atString()) {
            std::string text = readString();
            const std::optional<ArrayRole> role =
                array.values.empty() && array.words.empty() ? usualRole(array.name) : std::nullopt;
            const bool isName = !array.words.empty() || (role && holdsWords(*role));
            if (const std::optional<double> number = isName ? std::nullopt : numberFrom(withoutBlanks(text)))
                array.values.push_back(*number);
            else if (!text.empty() || isName || !array.values.empty())
                array.words.push_back(std::move(text));
            return;
        }
        const auto endsWord = [](char c) { return c == ',' || c == ']' || c == '}' || isAsciiBlank(c); };
        const std::string_view word(m_rest.begin(), std::ranges::find_if(m_rest, endsWord));
        if (const std::optional<double> number = numberFrom(word)) {
            array.values.push_back(*number);
        } else if (isOneOf(word, {"null", "None"})) {
            array.nulls.push_back(std::ssize(array.values));
            array.values.push_back(0);
        } else if (isOneOf(word, {"true", "false"})) {
            array.values.push_back(sameWord(word, "true") ? 1 : 0);
        } else if (isOneOf(word, {"NaN", "-NaN"})) {
            array.values.push_back(std::numeric_limits<double>::quiet_NaN());
        } else {
            refuse("a number in " + array.name);
        }
        m_rest.remove_prefix(word.size());
    }

    std::string_view m_rest;
    std::size_t m_size;
    int m_line = 1;
    ReadProgress m_progress;
    NamedArrays m_found;
};

} // namespace

NamedArrays readJsonArrays(std::string_view text, const ReadControl &control)
{
    return JsonArrayReader(text, control).read();
}

} // namespace qpx
