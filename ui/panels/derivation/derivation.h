#pragma once

#include "core/analysis/duality/excerpt.h"
#include "ui/sheet/sheet.h"

namespace qpx {

/// The problem's C, p, A and b, and what was done to bring it into that form.
void writeStandardForm(Sheet &sheet, const Model &model, const Excerpt &excerpt);
/// The problem's own C⁻¹, h, G, φ(u), x(u) and dual bound; or why it has none.
void writeDual(Sheet &sheet, const Model &model, const Excerpt &excerpt);

} // namespace qpx
