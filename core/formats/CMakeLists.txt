qpx_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(qpx_formats STATIC ${sources})
target_link_libraries(qpx_formats PUBLIC qpx_trace Qt6::Core PRIVATE PkgConfig::MATIO PkgConfig::LIBZIP PkgConfig::UCHARDET ZLIB::ZLIB)
