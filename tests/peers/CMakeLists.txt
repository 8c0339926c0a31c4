# Programs around code that others wrote, to try ours against.
find_path(MODBUS_INCLUDE_DIR modbus/modbus.h)
find_library(MODBUS_LIBRARY modbus)
if(MODBUS_LIBRARY AND MODBUS_INCLUDE_DIR)
    add_executable(libmodbus-server libmodbus_server.cpp)
    target_link_libraries(libmodbus-server PRIVATE ${MODBUS_LIBRARY})
    set_target_properties(libmodbus-server PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
    add_dependencies(pinbench-tests libmodbus-server)
endif()
