#pragma once

#include <optional>
#include <string_view>

namespace qpx {

enum class BinaryFormat { Mat, Npz, Npy, Workbook };
enum class TextFormat { Algebra, Json, Sheet, Script, OctaveText, Mps, Lp };

/// By its signature. Absent for text.
std::optional<BinaryFormat> binaryFormatOf(std::string_view bytes, std::string_view extension);
/// Content that only one format has decides first, then the extension, then the look of the text.
TextFormat textFormatOf(std::string_view text, std::string_view extension);

/// Throws the InputError that says what to do with a workbook.
[[noreturn]] void refuseWorkbook();

} // namespace qpx
