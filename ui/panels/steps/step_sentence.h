#pragma once

#include "ui/workspace/fractions.h"

namespace qpx {

// The step at the cursor in words and numbers, as plain text.

/// "Constraint 1 is violated by 2, so u₁ rises from 0 to 2/13 and φ falls by 2/13."
QString stepSentence(const Workspace &workspace, const Fractions &fractions);
/// The arithmetic behind it: Hildreth's formula with its numbers, or MNP1R's probes. May be empty.
QString stepArithmetic(const Workspace &workspace, const Fractions &fractions);
/// Which rule ended a run; empty while it has not ended.
QString stopSentence(const Run &run);

} // namespace qpx
