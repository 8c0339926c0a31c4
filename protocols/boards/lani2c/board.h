#pragma once

#include "protocols/device/board_type.h"

namespace pinbench::lani2c {

BoardType boardType();

} // namespace pinbench::lani2c
