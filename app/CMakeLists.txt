add_library(pinbench_bench STATIC)
pinbench_product(pinbench_bench FOLDERS bench PRECOMPILE <QtCore> <QtNetwork>)
target_link_libraries(pinbench_bench PUBLIC pinbench_protocols Qt6::Gui PRIVATE libzip::zip)

add_library(pinbench_gui STATIC)
pinbench_product(pinbench_gui FOLDERS gui EXCEPT gui/main.cpp PRECOMPILE <QtWidgets> <QtNetwork>)
target_link_libraries(pinbench_gui PUBLIC pinbench_bench pinbench_widgets PRIVATE $<$<PLATFORM_ID:Windows>:winmm>)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/* ${PROJECT_SOURCE_DIR}/resources/chips/*
    ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(pinbench_gui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/README.md ${manual})

file(GLOB translations ${PROJECT_SOURCE_DIR}/translations/pinbench_*.ts)
set_source_files_properties(${translations} PROPERTIES OUTPUT_LOCATION ${CMAKE_CURRENT_BINARY_DIR})
qt_add_translation(compiled_translations ${translations} OPTIONS -silent)
qt_add_resources(pinbench_gui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled_translations})

add_executable(pinbench WIN32 gui/main.cpp)
pinbench_product(pinbench PRECOMPILE <QApplication>)
target_link_libraries(pinbench PRIVATE pinbench_gui)

add_executable(pinbench-cli)
pinbench_product(pinbench-cli FOLDERS cli PRECOMPILE <QtCore> <QtNetwork>)
target_link_libraries(pinbench-cli PRIVATE pinbench_bench)

add_executable(pinbench-sim)
pinbench_product(pinbench-sim FOLDERS sim PRECOMPILE <QCoreApplication>)
target_link_libraries(pinbench-sim PRIVATE pinbench_bench)

add_custom_target(programs DEPENDS pinbench pinbench-cli pinbench-sim)
