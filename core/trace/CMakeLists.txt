qpx_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(qpx_trace STATIC ${sources})
target_link_libraries(qpx_trace PUBLIC qpx_solver)
