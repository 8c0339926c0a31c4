# Built by ./run bench alone. QCustomPlot and libmodbus are only baselines.
find_package(Qt6 QUIET COMPONENTS PrintSupport)
find_library(QCUSTOMPLOT QCustomPlotQt6)
find_library(MODBUS_LIBRARY modbus)
if(NOT QCUSTOMPLOT OR NOT MODBUS_LIBRARY OR NOT LINUX)
    return()
endif()

add_executable(pinbench-benchmarks EXCLUDE_FROM_ALL)
pinbench_sources(pinbench-benchmarks FOLDERS speed PRECOMPILE <QtWidgets> <QtNetwork> <QTest>)
target_link_libraries(pinbench-benchmarks PRIVATE pinbench_test_support ${QCUSTOMPLOT} ${MODBUS_LIBRARY} Qt6::PrintSupport)

add_executable(pinbench-empty-window EXCLUDE_FROM_ALL empty_window.cpp)
target_link_libraries(pinbench-empty-window PRIVATE Qt6::Widgets)

set_target_properties(pinbench-benchmarks pinbench-empty-window PROPERTIES AUTOMOC OFF)
set_target_properties(pinbench-empty-window PROPERTIES UNITY_BUILD OFF)
add_custom_target(benchmarks DEPENDS programs pinbench-benchmarks pinbench-empty-window)
