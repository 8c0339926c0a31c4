#pragma once

#include "protocols/device/board_type.h"

namespace pinbench::ethdio48 {

BoardType boardType();

} // namespace pinbench::ethdio48
