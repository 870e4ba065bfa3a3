qpx_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(qpx_solver STATIC ${sources})
target_link_libraries(qpx_solver PUBLIC qpx_problem)
# Nothing reads errno, and without it a square root is one instruction.
target_compile_options(qpx_solver PRIVATE -fno-math-errno)
# One batch, so that the inner loops can inline the small functions of other files.
set_target_properties(qpx_solver PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
