# What is installed beside the program, and the Debian package that holds it all.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
set(share ${CMAKE_INSTALL_DATAROOTDIR})
install(FILES qp-explorer.desktop DESTINATION ${share}/applications)
install(FILES qp-explorer.xml DESTINATION ${share}/mime/packages)
install(FILES ../icons/qp-explorer.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ../icons/qp-explorer.png DESTINATION ${share}/icons/hicolor/256x256/apps)
install(FILES copyright ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC)
install(DIRECTORY ../examples DESTINATION ${CMAKE_INSTALL_DOCDIR}/resources)
configure_file(qp-explorer.1.in qp-explorer.1 @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/qp-explorer.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

if(QPX_NATIVE)
    return() # A package must run on every processor of its architecture.
endif()
set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/compress_man_page.cmake)
set(CPACK_PACKAGE_CONTACT "The QP Explorer maintainers <maintainers@qp-explorer.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "watch a quadratic program being solved")
set(CPACK_PACKAGE_DESCRIPTION
    "QP Explorer steps through MNP1R, Hildreth's method, projected gradient and an
active-set method, draws each step in the feasible region and in the dual, and
says why a run is slow. It comes with lessons and a command line, with its
solver as a C++ library, and with the MNP1R call for Fortran, C and Pascal.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, where dpkg-shlibdeps does not see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-inter, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "hicolor-icon-theme, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS qt6-wayland)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY >=)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
