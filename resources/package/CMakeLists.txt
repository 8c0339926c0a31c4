# The manual keeps the layout of the source tree, so that its links and example commands hold.
function(pinbench_install_manual destination)
    install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${destination})
    foreach(folder docs resources/chips resources/examples tests/formats)
        install(DIRECTORY ${PROJECT_SOURCE_DIR}/${folder}/ DESTINATION ${destination}/${folder})
    endforeach()
endfunction()

# CPack installs from the caller's folder, not from the top of the build. That leaves alone the
# install_manifest.txt of a real installation, which is the list to remove it by.
macro(pinbench_package)
    set(CPACK_INSTALL_CMAKE_PROJECTS ${CMAKE_CURRENT_BINARY_DIR} ${PROJECT_NAME} ALL /)
    set(CPACK_VERBATIM_VARIABLES ON)
    set(CPACK_PACKAGE_NAME pinbench)
    set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "control panel for Ethernet I/O boards")
    set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/package)
    set(CPACK_STRIP_FILES ON)
    include(CPack)
endmacro()

if(WIN32)
    add_subdirectory(windows)
else()
    add_subdirectory(linux)
endif()
