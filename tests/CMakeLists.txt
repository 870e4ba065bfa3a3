find_package(Qt6 REQUIRED COMPONENTS Test)

qpx_sources(sources support)
add_library(qpx_test_support STATIC ${sources})
target_link_libraries(qpx_test_support PUBLIC qpx_problem Qt6::Test)
set(QPX_PUBLIC_DATA ${PROJECT_SOURCE_DIR}/../shared/data/public CACHE PATH
    "A folder of other people's problems with an expected.json; tests named public_* need it")
set_source_files_properties(support/paths.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS
    "QPX_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";QPX_BINARY_DIR=\"${PROJECT_BINARY_DIR}\";QPX_PUBLIC_DATA=\"${QPX_PUBLIC_DATA}\"")

# qpx_test_suite(NAME MAIN file DIRECTORIES ... LIBRARIES ...): one program, test_NAME, for the directories.
# Each file *_test.cpp is one CTest entry; `test_NAME file_stem [function]` runs it by hand.
function(qpx_test_suite name)
    cmake_parse_arguments(suite "" MAIN "DIRECTORIES;LIBRARIES" ${ARGN})
    qpx_sources(sources ${suite_DIRECTORIES})
    add_executable(test_${name} ${suite_MAIN} ${sources})
    qpx_use_moc(test_${name})
    target_link_libraries(test_${name} PRIVATE qpx_test_support ${suite_LIBRARIES})
    # Tests spend their time in the code under test; optimising them would only slow the build.
    target_compile_options(test_${name} PRIVATE -O1)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(stem ${source} NAME_WE)
        if(NOT stem MATCHES "^public_" OR EXISTS ${QPX_PUBLIC_DATA})
            add_test(NAME ${name}/${stem} COMMAND test_${name} ${stem})
            set_tests_properties(${name}/${stem} PROPERTIES TIMEOUT 600)
        endif()
    endforeach()
endfunction()

qpx_test_suite(solver MAIN console_main.cpp DIRECTORIES core/problem core/solver core/api LIBRARIES qpx_solver qpx::solver)
qpx_test_suite(analysis MAIN console_main.cpp DIRECTORIES core/trace core/analysis LIBRARIES qpx_analysis)
qpx_test_suite(formats MAIN console_main.cpp DIRECTORIES core/formats LIBRARIES qpx_formats PkgConfig::LIBZIP PkgConfig::MATIO)
qpx_test_suite(app MAIN console_main.cpp DIRECTORIES app LIBRARIES Qt6::Gui)
qpx_test_suite(ui MAIN widget_main.cpp DIRECTORIES ui LIBRARIES qpx_ui qpx_resources)
add_dependencies(test_app qp-explorer qpx_api mnp1r)

# Without a Fortran compiler, the tests that need one are left out.
find_program(CMAKE_Fortran_COMPILER gfortran)
add_subdirectory(core/mnp1r)
if(QPX_SANITIZE OR NOT CMAKE_Fortran_COMPILER)
    # The manual's examples include Fortran, and are built without a sanitizer's run-time library.
    set_tests_properties(app/installed_library_test PROPERTIES DISABLED ON)
endif()

if(QPX_BENCHMARKS)
    add_subdirectory(benchmarks)
endif()
