#pragma once

#include <QIcon>

namespace qpx {

enum class Glyph {
    Open,
    Save,
    Undo,
    Redo,
    Options,
    Start,
    Back,
    Play,
    Pause,
    Forward,
    Sweep,
    End,
    Down,
    Enlarge,
    Present,
    Close
};

/// Drawn in the palette's text colour when it is shown, so it suits any theme and is sharp at any scale.
QIcon glyphIcon(Glyph glyph);

} // namespace qpx
