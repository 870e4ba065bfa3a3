qpx_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(qpx_analysis STATIC ${sources})
target_link_libraries(qpx_analysis PUBLIC qpx_trace PkgConfig::GMP)
