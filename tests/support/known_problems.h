#pragma once

#include "core/problem/problem.h"

namespace qpx::test {

/// x* = (13/17, 18/17), u* = (0, 4/17, 0, 0), Q* = −69/34.
Problem workedExample();
/// Two nearly opposite rows meeting at x* = 0. A cyclic sweep shrinks the error by 0.99005.
Problem wedge();

} // namespace qpx::test
