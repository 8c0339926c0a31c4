# QCoro, tl::expected and libzip. Windows has no packages of them, so there they are downloaded and built in.
if(NOT WIN32)
    find_package(QCoro6 REQUIRED COMPONENTS Coro)
    find_package(tl-expected REQUIRED)
    # Not by its CMake package, which on Debian also wants libzip's programs.
    find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)
    find_library(ZIP_LIBRARY zip REQUIRED)
    add_library(libzip::zip UNKNOWN IMPORTED)
    set_target_properties(libzip::zip PROPERTIES IMPORTED_LOCATION ${ZIP_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${ZIP_INCLUDE_DIR})
    return()
endif()

enable_language(C)
include(FetchContent)

# Sets NAME_SOURCE_DIR, and runs none of the library's own CMake files.
macro(pinbench_download name repository commit)
    FetchContent_Declare(${name} GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${commit}
        SOURCE_SUBDIR none ${ARGN})
    FetchContent_MakeAvailable(${name})
endmacro()
pinbench_download(qcoro qcoro/qcoro 8c0d2bbb5a04fefb3ec22d403a9c76b64cbb6864) # 0.8.0
pinbench_download(expected TartanLlama/expected 292eff8bd8ee230a7df1d6a1c00c4ea0eb2f0362) # 1.1.0
pinbench_download(zlib madler/zlib 51b7f2abdade71cd9bb0e7a373ef2610ec6f9daf OVERRIDE_FIND_PACKAGE) # 1.3.1
pinbench_download(libzip nih-at/libzip 6f8a0cdd24a0dc6cce9dac4a7679da784ab124ea) # 1.11.4

add_library(QCoro6::Coro INTERFACE IMPORTED)
target_include_directories(QCoro6::Coro INTERFACE ${qcoro_SOURCE_DIR})
add_library(tl::expected INTERFACE IMPORTED)
target_include_directories(tl::expected INTERFACE ${expected_SOURCE_DIR}/include)

block()
    set(CMAKE_AUTOMOC OFF)
    set(CMAKE_UNITY_BUILD OFF)
    set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)
    # A workbook is a plain ZIP archive.
    foreach(option BUILD_SHARED_LIBS BUILD_TOOLS BUILD_REGRESS BUILD_OSSFUZZ BUILD_EXAMPLES BUILD_DOC LIBZIP_DO_INSTALL
            ENABLE_COMMONCRYPTO ENABLE_GNUTLS ENABLE_MBEDTLS ENABLE_OPENSSL ENABLE_WINDOWS_CRYPTO ENABLE_BZIP2
            ENABLE_LZMA ENABLE_ZSTD ZLIB_BUILD_EXAMPLES)
        set(${option} OFF)
    endforeach()
    set(SKIP_INSTALL_ALL ON)
    add_subdirectory(${zlib_SOURCE_DIR} ${zlib_BINARY_DIR} EXCLUDE_FROM_ALL)
    add_library(ZLIB::ZLIB ALIAS zlibstatic)
    add_subdirectory(${libzip_SOURCE_DIR} ${libzip_BINARY_DIR} EXCLUDE_FROM_ALL SYSTEM)
endblock()
