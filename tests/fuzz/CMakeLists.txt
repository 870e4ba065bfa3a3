# fuzz_NAME feeds one parser. The programs share their code, and each tells its parser from its own name.
add_library(qpx_fuzz OBJECT targets.cpp)
target_link_libraries(qpx_fuzz PUBLIC qpx_formats)
foreach(name algebra json sheet grid script octave mps lp npy npz mat session any)
    add_executable(fuzz_${name})
    target_link_libraries(fuzz_${name} PRIVATE qpx_fuzz)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endforeach()
