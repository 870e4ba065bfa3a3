qpx_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(qpx_solver STATIC ${sources})
target_link_libraries(qpx_solver PUBLIC qpx_problem)
