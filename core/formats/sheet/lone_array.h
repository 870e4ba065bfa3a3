#pragma once

#include "core/formats/reading.h"

namespace qpx {

/// The part of a problem that a file of bare numbers can replace.
enum class LonePart {
    C,
    H, ///< Of ½xᵀHx.
    p,
    A, ///< Of Ax ≤ b. Its rows may also end in a relation and a right side.
    b,
    AWithB,
    LowerBounds,
    UpperBounds
};

/// The problem with one part taken from a grid of cells or a .npy file. The rest grows or shrinks to fit, so the parts
/// may come in any order; the notes say what that changed. A title, headings and row names are allowed.
/// Throws InputError.
Reading withLoneArray(const Problem &problem, LonePart part, const QByteArray &bytes, const ReadControl &control = {});

} // namespace qpx
