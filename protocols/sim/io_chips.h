#pragma once

#include "protocols/sim/i2c_chips.h"

namespace pinbench {

/// A PCF8574 and an LM75, or one of each kind that Pinbench describes. They are written from the data sheets,
/// and share nothing with the description files.
std::vector<std::unique_ptr<SimulatedChip>> makeIoChips(bool all);

} // namespace pinbench
