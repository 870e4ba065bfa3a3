#pragma once

#include <string_view>

namespace qpx {

enum class FileFormat { Algebra, Json, Sheet, Script, OctaveText, Mps, Lp, Mat, Npz, Npy, Workbook, Text };

/// One of the binary formats, by its signature; else FileFormat::Text.
FileFormat binaryFormatOf(std::string_view bytes, std::string_view extension);
/// Content that only one format has decides first, then the extension, then the look of the text.
FileFormat textFormatOf(std::string_view text, std::string_view extension);

/// Throws the InputError that says what to do with a workbook.
[[noreturn]] void refuseWorkbook();

} // namespace qpx
