include(CMakePackageConfigHelpers)

# qpx_publish_library(TARGET NAME HEADER): installs a shared library as qpx::NAME, exporting what exports.map lists.
function(qpx_publish_library target name header)
    add_library(qpx::${name} ALIAS ${target})
    set_target_properties(${target} PROPERTIES
        EXPORT_NAME ${name} VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
    target_include_directories(${target} INTERFACE
        $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
    if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
        set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
        target_link_options(${target} PRIVATE LINKER:--version-script=${exports})
        set_target_properties(${target} PROPERTIES LINK_DEPENDS ${exports})
    endif()
    get_filename_component(folder ${header} DIRECTORY)
    install(TARGETS ${target} EXPORT qpx COMPONENT library)
    install(FILES ${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/${folder} COMPONENT library)
endfunction()

add_subdirectory(problem)
add_subdirectory(solver)
add_subdirectory(api)
add_subdirectory(mnp1r)
if(NOT QPX_LIBRARY_ONLY)
    add_subdirectory(trace)
    add_subdirectory(analysis)
    add_subdirectory(formats)
endif()

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/qpx)
write_basic_package_version_file(qpx-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT qpx NAMESPACE qpx:: FILE qpx-targets.cmake DESTINATION ${package} COMPONENT library)
install(FILES api/qpx-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/qpx-config-version.cmake
    DESTINATION ${package} COMPONENT library)
