#pragma once

#include "app/command_line.h"

namespace qpx {

/// Draws a view, the worked solution or the animation into a file.
ExitCode renderCommand(const QStringList &arguments);

} // namespace qpx
