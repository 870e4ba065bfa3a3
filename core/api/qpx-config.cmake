# Gives qpx::solver and qpx::mnp1r. Neither needs another package.
include("${CMAKE_CURRENT_LIST_DIR}/qpx-targets.cmake")
