#pragma once

#include "protocols/device/board_type.h"

namespace pinbench::modbus {

BoardType boardType();

} // namespace pinbench::modbus
