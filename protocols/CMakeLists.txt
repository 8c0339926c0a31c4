pinbench_subfolders(folders)
add_library(pinbench_protocols STATIC boards.cpp boards.h)
pinbench_product(pinbench_protocols FOLDERS ${folders} PRECOMPILE <QtCore> <QtNetwork>)
target_link_libraries(pinbench_protocols PUBLIC Qt6::Network QCoro6::Coro tl::expected)
