cmake_minimum_required(VERSION 3.25)
project(Pinbench VERSION 0.1.0 LANGUAGES CXX)

option(PINBENCH_TESTS "Build the tests" ON)
option(PINBENCH_STRICT "Treat strict warnings in the source as errors" OFF)
option(PINBENCH_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(PINBENCH_FUZZ "Instrument for libFuzzer and build pinbench-fuzz; needs Clang" OFF)
option(PINBENCH_PCH "Precompile Qt's headers, for quick edits without a unity build" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER AND NOT PINBENCH_PCH)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Network Charts Svg LinguistTools)
include(cmake/dependencies.cmake)
if(WIN32)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _WIN32_WINNT=0x0A00)
    # A unity file has more sections than the usual object format can count.
    add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,MSVC>:/bigobj> $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wa,-mbig-obj>)
endif()

if(PINBENCH_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined)
endif()
if(PINBENCH_FUZZ)
    # Clang 14 cannot compile a coroutine with the check of function pointers.
    add_compile_options(-fsanitize=fuzzer-no-link -fno-sanitize=function)
endif()

# Gives a target every source file below FOLDERS. A unity build compiles each of these folders as one unit,
# so file-local names must be unique within it.
function(pinbench_sources target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;EXCEPT;PRECOMPILE")
    list(TRANSFORM arg_EXCEPT PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
    foreach(folder IN LISTS arg_FOLDERS)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        list(REMOVE_ITEM files ${arg_EXCEPT})
        target_sources(${target} PRIVATE ${files})
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    if(PINBENCH_PCH)
        target_precompile_headers(${target} PRIVATE ${arg_PRECOMPILE} <qcoro/qcorotask.h> <tl/expected.hpp>)
    endif()
endfunction()

# The same for code that ships, which is held to stricter rules than the tests.
function(pinbench_product target)
    pinbench_sources(${target} ${ARGN})
    target_compile_definitions(${target} PRIVATE
        QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII QT_NO_CAST_FROM_BYTEARRAY QT_NO_FOREACH
        QT_NO_NARROWING_CONVERSIONS_IN_CONNECT PINBENCH_VERSION="${PROJECT_VERSION}")
    if(NOT MSVC)
        # Designated initialisers leave fields at their defaults on purpose. In a unity build GCC takes every
        # source file for a header, and objects to each coroutine that holds a lambda.
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor
            -Woverloaded-virtual -Wimplicit-fallthrough -Wno-missing-field-initializers -Wno-sign-conversion
            $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${PINBENCH_STRICT})
endfunction()

# The folders beside this CMakeLists.txt, or those in the one that a second argument names, such as "boards/".
function(pinbench_subfolders variable)
    file(GLOB entries CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${ARGN}*)
    list(FILTER entries EXCLUDE REGEX "\\.")
    set(${variable} ${entries} PARENT_SCOPE)
endfunction()

add_subdirectory(protocols)
add_subdirectory(widgets)
add_subdirectory(app)

if(PINBENCH_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

add_subdirectory(resources/package)
