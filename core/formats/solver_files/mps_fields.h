#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace qpx {

/// The fields of one line of an MPS file that are not blank.
struct MpsFields {
    static constexpr int most = 6;
    std::array<std::string_view, most> items;
    int count = 0; ///< At most `most`, which is already one too many.

    std::string_view operator[](int index) const { return items[index]; }
};

/// Fields parted by blanks, up to a $ comment.
MpsFields freeMpsFields(std::string_view line);
/// Fields in the punched card's columns, where a name may hold blanks. Absent if there is text between them.
std::optional<MpsFields> fixedMpsFields(std::string_view line);

enum class MpsSection {
    Title,
    Name,
    Sense,
    ObjectiveName,
    Rows,
    Columns,
    Rhs,
    Ranges,
    Bounds,
    Triangle,
    FullMatrix,
    End
};

/// The section that a line opens, if any. Throws InputError for one that only a wider class of problems has.
std::optional<MpsSection> mpsSectionOf(const MpsFields &fields, MpsSection current, int line);

} // namespace qpx
