# Lessons, icons and the manual are compiled in, so that the program needs no file beside it.
add_library(qpx_resources OBJECT)
target_link_libraries(qpx_resources PRIVATE Qt6::Core)
file(GLOB own CONFIGURE_DEPENDS examples/* icons/* lessons/*)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)

# qpx_embed(NAME BASE FILE...): each file appears as ":/" and its path below BASE.
function(qpx_embed name base)
    set(entries)
    foreach(file IN LISTS ARGN)
        file(RELATIVE_PATH alias ${base} ${file})
        string(APPEND entries "<file alias=\"${alias}\">${file}</file>\n")
    endforeach()
    set(list ${CMAKE_CURRENT_BINARY_DIR}/${name}.qrc)
    set(code ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    file(CONFIGURE OUTPUT ${list} CONTENT "<RCC><qresource>\n${entries}</qresource></RCC>\n" @ONLY)
    add_custom_command(OUTPUT ${code} COMMAND Qt6::rcc --name ${name} --output ${code} ${list} DEPENDS ${list} ${ARGN})
    target_sources(qpx_resources PRIVATE ${code})
endfunction()

qpx_embed(resources ${CMAKE_CURRENT_SOURCE_DIR} ${own})
qpx_embed(manual ${PROJECT_SOURCE_DIR} ${manual})
set_target_properties(qpx_resources PROPERTIES UNITY_BUILD OFF)
