#pragma once

#include "core/formats/reading.h"

#include <string_view>

namespace qpx {

/// A MATLAB or Octave script. Nothing is executed: a variable whose value would need that is refused if the problem
/// uses it, and passed over if not. A call of quadprog or qp says which array is which; else their names do.
Reading readScript(std::string_view text, const ReadControl &control = {});

} // namespace qpx
