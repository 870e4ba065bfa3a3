cmake_minimum_required(VERSION 3.22)
project(qp-explorer VERSION 1.0.0 LANGUAGES C CXX
    DESCRIPTION "Watch a quadratic program being solved, and see why the solver behaves as it does")

option(QPX_NATIVE "Use this machine's own vector instructions; the result may not run elsewhere" OFF)
option(QPX_LIBRARY_ONLY "Build the solver libraries alone, without Qt" OFF)
option(QPX_TESTS "Build the tests" ON)
option(QPX_BENCHMARKS "Build the benchmarks" OFF)
option(QPX_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)
set(QPX_SANITIZE "" CACHE STRING "Sanitizers for every target, such as address,undefined or thread")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
# With these include guards set, moc skips two large libraries in which it has nothing to find.
set(CMAKE_AUTOMOC_MOC_OPTIONS -DEIGEN_CORE_H -DQCUSTOMPLOT_H)
# Parsing Qt and Eigen is most of a file's cost, so files are compiled in batches.
# A name that is local to a file must therefore be unique within its target.
set(CMAKE_UNITY_BUILD ON CACHE BOOL "Compile files in batches")
set(CMAKE_UNITY_BUILD_BATCH_SIZE 24 CACHE STRING "Files in a batch")
include(GNUInstallDirs)

set(warnings "-Wall -Wextra -Wpedantic -Wshadow")
if(QPX_WARNINGS_AS_ERRORS)
    string(APPEND warnings " -Werror")
    if(QPX_NATIVE)
        # On some processors GCC takes Eigen's unreachable wide loads from a short vector for real ones.
        string(APPEND warnings " -Wno-error=array-bounds")
    endif()
endif()
# In a file of options, so that making warnings errors does not compile everything again.
file(CONFIGURE OUTPUT warnings.rsp CONTENT "${warnings}\n")
add_compile_options("$<$<COMPILE_LANGUAGE:C,CXX>:@${PROJECT_BINARY_DIR}/warnings.rsp>")
# GCC 12 reports these inside Eigen's AVX-512 kernels and libstdc++, where they are false.
add_compile_options("$<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-maybe-uninitialized;-Wno-restrict>")
# Position-independent code would otherwise not inline a function that another library might replace.
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-fno-semantic-interposition>)
if(QPX_NATIVE)
    # For all targets at once: Eigen's alignment depends on the vector width.
    add_compile_options(-march=native)
endif()
if(QPX_SANITIZE)
    add_compile_options(-fsanitize=${QPX_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${QPX_SANITIZE})
endif()

# qpx_sources(VARIABLE DIRECTORY...): every source and header below the directories.
function(qpx_sources variable)
    set(patterns)
    foreach(directory IN LISTS ARGN)
        list(APPEND patterns ${directory}/*.cpp ${directory}/*.h)
    endforeach()
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# The sources that moc writes, which the lint needs without a build.
add_custom_target(qpx_generated)

# qpx_use_moc(TARGET)
function(qpx_use_moc target)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    add_dependencies(qpx_generated ${target}_autogen)
    # CMake does not run moc again for a file that a glob has newly found.
    file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
endfunction()

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
if(NOT QPX_LIBRARY_ONLY)
    find_package(Qt6 6.2 REQUIRED COMPONENTS Core Widgets PrintSupport Svg)
    find_package(QCustomPlotQt6 REQUIRED)
    find_package(GIF REQUIRED)
    find_package(ZLIB REQUIRED)
    find_package(PkgConfig REQUIRED)
    pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)
    pkg_check_modules(MATIO REQUIRED IMPORTED_TARGET matio)
    pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)
    pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
endif()

add_subdirectory(core)
if(QPX_LIBRARY_ONLY)
    return()
endif()
add_subdirectory(resources)
add_subdirectory(resources/desktop)
add_subdirectory(ui)
add_subdirectory(app)
if(QPX_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
