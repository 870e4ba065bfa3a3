#pragma once

#include "app/command_line.h"

namespace qpx {

/// Prints the result for a person or for a program.
ExitCode solveCommand(const QStringList &arguments);

} // namespace qpx
