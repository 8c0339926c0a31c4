if(PINBENCH_FUZZ)
    add_executable(pinbench-fuzz)
    pinbench_sources(pinbench-fuzz FOLDERS fuzz EXCEPT fuzz/corpus_test.cpp)
    target_link_libraries(pinbench-fuzz PRIVATE pinbench_bench)
    target_link_options(pinbench-fuzz PRIVATE -fsanitize=fuzzer)
    return()
endif()

find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(pinbench_test_support STATIC)
pinbench_sources(pinbench_test_support FOLDERS support EXCEPT support/main.cpp PRECOMPILE <QtWidgets> <QtNetwork> <QTest>)
target_link_libraries(pinbench_test_support PUBLIC pinbench_gui Qt6::Test)
target_compile_definitions(pinbench_test_support PUBLIC PROGRAM_FOLDER="$<TARGET_FILE_DIR:pinbench-cli>")
# Optimising the tests themselves would cost minutes and show nothing.
set(test_options $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0> $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
target_compile_options(pinbench_test_support PRIVATE ${test_options})
add_subdirectory(benchmarks)

# One program holds every suite, which saves linking the libraries dozens of times. CTest runs it once for
# each *_test.cpp, with the file's name as its first argument.
add_executable(pinbench-tests support/main.cpp)
pinbench_sources(pinbench-tests FOLDERS protocols widgets app/bench app/cli app/gui fuzz PRECOMPILE <QtWidgets> <QtNetwork> <QTest>)
target_link_libraries(pinbench-tests PRIVATE pinbench_test_support)
set_target_properties(pinbench-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(pinbench-tests PRIVATE CORPUS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/fuzz/corpus"
    FORMAT_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/formats" EXAMPLE_FOLDER="${PROJECT_SOURCE_DIR}/resources/examples")
target_compile_options(pinbench-tests PRIVATE ${test_options})
add_dependencies(pinbench-tests programs)
add_subdirectory(peers)
# What the linters need. Without the property, each would wait for the libraries that its target links.
set(linted pinbench_protocols pinbench_widgets pinbench_bench pinbench_gui pinbench-cli pinbench_test_support pinbench-tests)
set_target_properties(${linted} PROPERTIES AUTOGEN_ORIGIN_DEPENDS OFF)
list(TRANSFORM linted APPEND _autogen)
add_custom_target(generated_sources DEPENDS ${linted})

# What benchmarks/scaling needs besides pinbench-cli.
if(UNIX)
    add_executable(pinbench-scaling EXCLUDE_FROM_ALL benchmarks/scaling.cpp)
    target_link_libraries(pinbench-scaling PRIVATE pinbench_bench)
    set_target_properties(pinbench-scaling PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
    add_dependencies(pinbench-scaling pinbench-cli)
    if(TARGET benchmarks)
        add_dependencies(benchmarks pinbench-scaling)
    endif()
endif()

file(GLOB_RECURSE suites CONFIGURE_DEPENDS *_test.cpp)
foreach(file IN LISTS suites)
    cmake_path(GET file STEM suite)
    add_test(NAME ${suite} COMMAND pinbench-tests ${suite})
    set_tests_properties(${suite} PROPERTIES TIMEOUT 300)
    if(CMAKE_HOST_WIN32)
        set_tests_properties(${suite} PROPERTIES ENVIRONMENT_MODIFICATION PATH=path_list_prepend:$<TARGET_FILE_DIR:Qt6::Core>)
    endif()
endforeach()

# These scan on loopback, where they and other suites would hear each other.
set_tests_properties(window_test field_window_test held_window_test finish_test manual_test traffic_test PROPERTIES RUN_SERIAL ON)
# The long ones start first.
set_tests_properties(addressing_test awkward_boards_test bench_fault_test contract_test fault_test job_fault_test memory_fault_test PROPERTIES COST 100)

if(NOT LINUX)
    return()
endif()
file(GLOB scripts CONFIGURE_DEPENDS network/*_test.sh)
foreach(file IN LISTS scripts)
    cmake_path(GET file STEM suite)
    add_test(NAME ${suite} COMMAND bash ${file} $<TARGET_FILE_DIR:pinbench-cli>)
    set_tests_properties(${suite} PROPERTIES TIMEOUT 300 SKIP_RETURN_CODE 77 COST 100)
endforeach()
