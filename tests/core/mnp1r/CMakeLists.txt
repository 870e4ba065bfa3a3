# AddressSanitizer sees only the reads and writes of code that it compiled, so the callers link a copy of the entry
# points that it did.
add_library(mnp1r_checked STATIC ${PROJECT_SOURCE_DIR}/core/mnp1r/mnp1r.cpp)
target_link_libraries(mnp1r_checked PRIVATE qpx_packed)
target_include_directories(mnp1r_checked INTERFACE ${PROJECT_SOURCE_DIR}/core/mnp1r)
if(NOT QPX_SANITIZE MATCHES thread)
    target_compile_options(mnp1r_checked PUBLIC -fsanitize=address)
    target_link_options(mnp1r_checked PUBLIC -fsanitize=address)
endif()

add_executable(test_mnp1r_c caller.c)
set_target_properties(test_mnp1r_c PROPERTIES C_STANDARD 99 UNITY_BUILD OFF)
target_compile_definitions(test_mnp1r_c PRIVATE _GNU_SOURCE)
target_link_libraries(test_mnp1r_c PRIVATE mnp1r_checked m)
add_test(NAME mnp1r/from_c COMMAND test_mnp1r_c)
if(NOT QPX_SANITIZE MATCHES thread)
    add_test(NAME mnp1r/short_array_is_caught COMMAND test_mnp1r_c short-array)
    set_tests_properties(mnp1r/short_array_is_caught PROPERTIES
        PASS_REGULAR_EXPRESSION "heap-buffer-overflow.*WRITE of size")
endif()

if(CMAKE_Fortran_COMPILER)
    enable_language(Fortran)
    add_executable(test_mnp1r_fortran caller.f90)
    target_link_libraries(test_mnp1r_fortran PRIVATE mnp1r_checked)
    add_test(NAME mnp1r/from_fortran COMMAND test_mnp1r_fortran)
endif()
