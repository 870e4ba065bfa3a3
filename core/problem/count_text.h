#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace qpx {

/// "1 sweep", "12,000 sweeps". Give `plural` where it is not the noun with an s.
std::string counted(std::int64_t count, std::string_view noun, std::string_view plural = {});

} // namespace qpx
