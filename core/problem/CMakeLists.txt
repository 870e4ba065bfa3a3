qpx_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(qpx_problem STATIC ${sources})
target_link_libraries(qpx_problem PUBLIC Eigen3::Eigen)
target_include_directories(qpx_problem PUBLIC ${PROJECT_SOURCE_DIR})
