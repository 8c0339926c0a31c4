#pragma once

#include "protocols/device/board_type.h"

namespace pinbench::roeth {

BoardType boardType();

} // namespace pinbench::roeth
