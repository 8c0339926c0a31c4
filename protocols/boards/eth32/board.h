#pragma once

#include "protocols/device/board_type.h"

namespace pinbench::eth32 {

BoardType boardType();

} // namespace pinbench::eth32
