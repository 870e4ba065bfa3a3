#pragma once

#include <cstdint>

namespace qpx {

inline constexpr std::int64_t maxVariables = 5'000;
inline constexpr std::int64_t maxMatrixEntries = 50'000'000; ///< m·n
inline constexpr std::int64_t maxFileBytes = std::int64_t{256} << 20;
inline constexpr int maxNesting = 200;

/// Throws an InputError that names the limit. Call it before the memory is taken.
void requireWithinLimits(std::int64_t variables, std::int64_t rows);

} // namespace qpx
