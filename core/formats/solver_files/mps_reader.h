#pragma once

#include "core/formats/reading.h"

#include <string_view>

namespace qpx {

/// MPS and QPS, in free or fixed form.
Reading readMps(std::string_view text, const ReadControl &control = {});

} // namespace qpx
