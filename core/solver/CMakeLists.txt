qpx_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(qpx_solver STATIC ${sources})
target_link_libraries(qpx_solver PUBLIC qpx_problem)
# Position-independent code would otherwise keep GCC from inlining one function of this library into another.
target_compile_options(qpx_solver PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
