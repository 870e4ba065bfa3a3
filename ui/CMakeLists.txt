qpx_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(qpx_ui STATIC ${sources})
qpx_use_moc(qpx_ui)
target_link_libraries(qpx_ui
    PUBLIC qpx_analysis qpx_formats Qt6::Widgets Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
    PRIVATE GIF::GIF)
# Precompiling costs as much as parsing three times, so it pays only here, where there are more batches than that.
target_precompile_headers(qpx_ui PRIVATE <Eigen/Core> <QtWidgets> <qcustomplot.h>)
