#pragma once

#include "tests/app/manual/page.h"

namespace qpx::test {

/// Does what a page shows, in one shell and an empty folder, after the commands of `preamble`:
///  - a block with a file name is written to that file;
///  - a `qp` block without one is read by the program;
///  - in a `console` block, each line after "$ " is run. It must end with status 0, or as a closing "# exit N" says,
///    and print the lines shown under it in that order. Spacing is free, and "..." stands for any text.
/// Returns a report of whatever went otherwise, or nothing.
QString replayPage(const ManualPage &page, const QString &preamble);

/// The text as one word of a shell command.
QString shellWord(QString text);

} // namespace qpx::test
