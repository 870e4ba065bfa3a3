#pragma once

#include "core/trace/recorder.h"

namespace qpx {

enum class TableFormat { Csv, Latex };

/// By the extension of a file's name: .csv or .tex.
std::optional<TableFormat> tableFormatFor(std::string_view fileName);

struct IterationTable {
    std::string text; ///< UTF-8. LaTeX is a whole document that pdflatex compiles.
    std::string note; ///< A sentence for the user if steps had to be left out; else empty.
};

/// One row for the start and one for each step; x and u have columns where they are short. Users' names stay plain
/// text: never a formula in a spreadsheet, never a command in LaTeX. A long table takes seconds.
IterationTable iterationTable(const Recording &recording, TableFormat format, const std::stop_token &stop = {});

} // namespace qpx
