#pragma once

#include <string>

namespace qpx {

/// The shortest ASCII text that reads back as the same double, in any locale: "0.1", "1e-08", "-inf".
std::string exactText(double value);
/// Rounded to significant digits for a sentence, in ASCII: "0.1538", "3.1e-4".
std::string roundedText(double value, int digits = 4);

} // namespace qpx
