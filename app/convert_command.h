#pragma once

#include "app/command_line.h"

namespace qpx {

/// Writes a problem in another format.
ExitCode convertCommand(const QStringList &arguments);

} // namespace qpx
