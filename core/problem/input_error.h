#pragma once

#include <stdexcept>
#include <string>

namespace qpx {

/// Where a fault lies. Parts that are unknown stay empty or 0.
struct Place {
    std::string file;
    int line = 0;     ///< From 1.
    int column = 0;   ///< From 1, in UTF-16 units, as an editor counts.
    int length = 0;   ///< Of the text to underline.
    std::string cell; ///< A spreadsheet cell or an array entry, such as "cell B4" or "C(1, 2)".

    static Place inText(int line, int column = 0, int length = 0) { return {{}, line, column, length, {}}; }
    static Place inCell(std::string cell) { return {{}, 0, 0, 0, std::move(cell)}; }
    static Place inFile(std::string file) { return {std::move(file), 0, 0, 0, {}}; }
};

/// Input that cannot be used, or a file that cannot be written. what() is the whole message, place first.
class InputError : public std::runtime_error
{
public:
    explicit InputError(const std::string &cause, Place place = {});

    const std::string &cause() const { return m_cause; }
    const Place &place() const { return m_place; }
    /// The same fault, with the name of the file that holds it.
    InputError inFile(std::string file) const;

private:
    std::string m_cause;
    Place m_place;
};

} // namespace qpx
