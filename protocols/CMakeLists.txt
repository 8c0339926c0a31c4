pinbench_subfolders(folders)
list(REMOVE_ITEM folders boards)
pinbench_subfolders(families boards/)
add_library(pinbench_protocols STATIC boards/registry.cpp boards/registry.h)
pinbench_product(pinbench_protocols FOLDERS ${folders} ${families} PRECOMPILE <QtCore> <QtNetwork>)
target_link_libraries(pinbench_protocols PUBLIC Qt6::Network QCoro6::Coro tl::expected $<$<PLATFORM_ID:Windows>:iphlpapi> $<$<PLATFORM_ID:Windows>:ws2_32>)

set(plurals ${PROJECT_SOURCE_DIR}/translations/english_plurals.ts)
set_source_files_properties(${plurals} PROPERTIES OUTPUT_LOCATION ${CMAKE_CURRENT_BINARY_DIR})
qt_add_translation(compiled_plurals ${plurals} OPTIONS -silent)
qt_add_resources(pinbench_protocols plurals PREFIX / BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_plurals})

file(GLOB chips CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/chips/*.chip)
qt_add_resources(pinbench_protocols chips PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${chips})
