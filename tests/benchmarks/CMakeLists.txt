find_package(benchmark REQUIRED)

# qpx_benchmark(NAME LIBRARY...): the program bench_NAME, from the folder NAME.
function(qpx_benchmark name)
    qpx_sources(sources ${name})
    add_executable(bench_${name} ${sources})
    target_link_libraries(bench_${name} PRIVATE benchmark::benchmark qpx_test_support ${ARGN})
endfunction()

qpx_benchmark(solver qpx_formats ${CMAKE_DL_LIBS})
qpx_benchmark(recording qpx_trace)
qpx_benchmark(reading qpx_formats)
qpx_benchmark(window qpx_ui qpx_resources)
