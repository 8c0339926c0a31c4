include(GNUInstallDirs)
set(docdir ${CMAKE_INSTALL_DATAROOTDIR}/doc/pinbench)

install(TARGETS pinbench pinbench-cli pinbench-sim)

install(FILES pinbench.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
install(FILES ../../icons/pinbench.svg DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)
install(FILES invalid.pinbench.pinbench.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/metainfo)
install(FILES mime.xml RENAME pinbench.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/mime/packages)

foreach(page pinbench.1 pinbench-cli.1 pinbench-sim.1)
    configure_file(man/${page}.in ${page} @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

pinbench_install_manual(${docdir})
install(FILES ../copyright DESTINATION ${docdir})

if(PINBENCH_TESTS)
    add_test(NAME install_test COMMAND bash ${PROJECT_SOURCE_DIR}/tests/package/install_test.sh
        ${CMAKE_COMMAND} ${CMAKE_CURRENT_BINARY_DIR})
    set_tests_properties(install_test PROPERTIES TIMEOUT 300)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "Pinbench developers <developers@pinbench.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_FILE ${CMAKE_CURRENT_SOURCE_DIR}/description.txt)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/debian.cmake)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so hidden from dpkg-shlibdeps: Qt's platform plugins, the texts of its own
# dialogs, and a font for the window and for PDF reports. Icons are drawn by Qt Svg, with no plugin.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, fonts-dejavu-core")
# Their triggers register the icon, the desktop entry and the file type, so the package needs no scripts.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "hicolor-icon-theme, desktop-file-utils, shared-mime-info")
pinbench_package()
