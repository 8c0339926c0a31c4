pinbench_subfolders(folders)
add_library(pinbench_widgets STATIC)
pinbench_product(pinbench_widgets FOLDERS ${folders} PRECOMPILE <QtWidgets> <QtNetwork>)
target_link_libraries(pinbench_widgets PUBLIC pinbench_protocols Qt6::Widgets Qt6::Charts PRIVATE Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(pinbench_widgets icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
