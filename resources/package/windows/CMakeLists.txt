# The portable zip, and the installer if NSIS is there. Both hold one folder, with all that the programs need.
set(icon ${CMAKE_CURRENT_SOURCE_DIR}/pinbench.ico)
set(programs pinbench pinbench-cli pinbench-sim)
set(descriptions "Pinbench" "Pinbench command line" "Pinbench simulators")
foreach(program description IN ZIP_LISTS programs descriptions)
    configure_file(program.rc.in ${program}.rc @ONLY)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
endforeach()
install(TARGETS ${programs} DESTINATION .)
pinbench_install_manual(manual)

# By CMake's targets, because windeployqt cannot run where the build is a cross-build.
install(FILES $<TARGET_RUNTIME_DLLS:pinbench> qt.conf DESTINATION .)
install(FILES $<TARGET_FILE:Qt6::QWindowsIntegrationPlugin> DESTINATION plugins/platforms)

set(qt ${QT6_INSTALL_PREFIX})
find_path(PINBENCH_QT_TRANSLATIONS qtbase_de.qm PATHS ${qt}/${QT6_INSTALL_TRANSLATIONS} ${QT_HOST_PATH}/share/qt6/translations
    NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED DOC "The folder with Qt's own translations")
file(GLOB catalogues RELATIVE ${PROJECT_SOURCE_DIR}/translations ${PROJECT_SOURCE_DIR}/translations/pinbench_*.ts)
list(TRANSFORM catalogues REPLACE "pinbench_(.*)\\.ts" "${PINBENCH_QT_TRANSLATIONS}/qtbase_\\1.qm")
install(FILES ${catalogues} DESTINATION translations)

find_file(PINBENCH_QT_LICENCES NAMES Licenses LICENSES PATHS ${qt}/../Src/qtbase ${qt}/../.. ${qt}
    NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED DOC "The folder with the licence texts of Qt")
install(DIRECTORY ${PINBENCH_QT_LICENCES}/ DESTINATION licences/qt)
install(FILES ../copyright DESTINATION licences RENAME README.txt)
install(FILES ${qcoro_SOURCE_DIR}/LICENSE DESTINATION licences RENAME qcoro.txt)
install(FILES ${expected_SOURCE_DIR}/COPYING DESTINATION licences RENAME expected.txt)
install(FILES ${libzip_SOURCE_DIR}/LICENSE DESTINATION licences RENAME libzip.txt)
install(FILES ${zlib_SOURCE_DIR}/LICENSE DESTINATION licences RENAME zlib.txt)

if(MINGW)
    cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler)
    foreach(library libgcc_s_seh-1 libstdc++-6 libwinpthread-1)
        find_file(${library}_DLL ${library}.dll PATHS ${compiler} ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES}
            NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED)
        install(FILES ${${library}_DLL} DESTINATION .)
    endforeach()
    find_file(PINBENCH_MINGW_LICENCES NAMES licenses share/doc/mingw-w64-common PATHS ${compiler}/..
        NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED DOC "The folder with the licence texts of MinGW's libraries")
    install(DIRECTORY ${PINBENCH_MINGW_LICENCES}/ DESTINATION licences/mingw)
else()
    set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION .)
    include(InstallRequiredSystemLibraries)
endif()

find_program(MAKENSIS makensis PATHS "$ENV{ProgramFiles\(x86\)}/NSIS" "$ENV{ProgramFiles}/NSIS")
set(CPACK_GENERATOR ZIP)
if(MAKENSIS)
    list(APPEND CPACK_GENERATOR NSIS)
else()
    message(STATUS "NSIS was not found, so there will be a zip and no installer.")
endif()
set(CPACK_PACKAGE_FILE_NAME pinbench-${PROJECT_VERSION}-windows)
set(CPACK_PACKAGE_VENDOR "Pinbench developers")
set(CPACK_PACKAGE_INSTALL_DIRECTORY Pinbench)
set(CPACK_PACKAGE_INSTALL_REGISTRY_KEY Pinbench)
set(CPACK_PACKAGE_EXECUTABLES pinbench Pinbench)
set(CPACK_NSIS_PACKAGE_NAME Pinbench)
set(CPACK_NSIS_DISPLAY_NAME Pinbench)
set(CPACK_NSIS_EXECUTABLES_DIRECTORY .)
set(CPACK_NSIS_INSTALL_ROOT $PROGRAMFILES64)
set(CPACK_NSIS_INSTALLED_ICON_NAME pinbench.exe)
set(CPACK_NSIS_MUI_ICON ${icon})
set(CPACK_NSIS_MUI_UNIICON ${icon})
set(CPACK_NSIS_IGNORE_LICENSE_PAGE ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(tell_explorer "System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'")
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr SHCTX 'Software\Classes\.pinbench' '' 'Pinbench.Workspace'
    WriteRegStr SHCTX 'Software\Classes\Pinbench.Workspace' '' 'Pinbench workspace'
    WriteRegStr SHCTX 'Software\Classes\Pinbench.Workspace\DefaultIcon' '' '$INSTDIR\pinbench.exe,0'
    WriteRegStr SHCTX 'Software\Classes\Pinbench.Workspace\shell\open\command' '' '"$INSTDIR\pinbench.exe" "%1"'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey SHCTX 'Software\Classes\.pinbench'
    DeleteRegKey SHCTX 'Software\Classes\Pinbench.Workspace'
]])
string(APPEND CPACK_NSIS_EXTRA_INSTALL_COMMANDS ${tell_explorer})
string(APPEND CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS ${tell_explorer})
pinbench_package()
