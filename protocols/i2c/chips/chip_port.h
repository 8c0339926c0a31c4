#pragma once

#include "protocols/i2c/chips/chip_registers.h"

namespace pinbench {

/// What is known of a port that has no direction register.
struct PinUses {
    PinMask known = 0;
    PinMask outputs = 0;
    PinMask heldLow = 0; ///< Outputs that were released, and that something outside keeps at 0.
};

/// Adds the eight pins of an expander, with their directions and pull-ups.
void describeChipPort(const std::shared_ptr<ChipRegisters> &chip, const ChipPort &port,
                      const std::shared_ptr<PinUses> &uses, Bindings &bindings);

} // namespace pinbench
