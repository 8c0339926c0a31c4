# CPack runs this on the staged files. It adds what Debian asks of a package beyond a plain installation:
# a changelog, and compressed man pages.
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(changelog ${share}/doc/pinbench/changelog)

string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${changelog} "pinbench (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Pinbench ${CPACK_PACKAGE_VERSION}. The source repository has the history of changes.

 -- ${CPACK_PACKAGE_CONTACT}  ${date}
")
file(CHMOD ${changelog} PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)

file(GLOB pages ${share}/man/man1/*.1)
execute_process(COMMAND gzip -9n ${changelog} ${pages} COMMAND_ERROR_IS_FATAL ANY)
