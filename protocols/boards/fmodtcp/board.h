#pragma once

#include "protocols/device/board_type.h"

namespace pinbench::fmodtcp {

BoardType boardType();

} // namespace pinbench::fmodtcp
