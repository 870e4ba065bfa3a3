#pragma once

#include "app/command_line.h"

namespace qpx {

/// Lets the QApplication that is about to be made do without a display, and without complaining of it.
void useOffscreenPlatform();

/// Draws a view, the worked solution or the animation into a file.
ExitCode renderCommand(const QStringList &arguments);

} // namespace qpx
