add_library(qpx_packed STATIC packed_problem.cpp packed_problem.h)
target_link_libraries(qpx_packed PUBLIC qpx_solver)

add_library(mnp1r SHARED mnp1r.cpp mnp1r.h)
target_link_libraries(mnp1r PRIVATE qpx_packed)
qpx_publish_library(mnp1r mnp1r mnp1r.h)
