#pragma once

#include "protocols/base/progress.h"
#include "protocols/memory/i2c_eeprom.h"

// Each job takes the link a request at a time, so that polls and clicks get through meanwhile.

namespace pinbench {

using MemoryPtr = std::shared_ptr<Memory>;

/// The board's own memory, or a chip on its bus. It must not outlive the device.
Result<MemoryPtr> memoryOf(Device &device, const std::optional<EepromChoice> &chip);

Task<MemoryImage> readMemory(Device &device, MemoryPtr memory, QList<AddressRange> ranges,
                             ProgressPtr progress);

/// Returns the bytes of `image` that the memory does not hold.
Task<MemoryImage> verifyMemory(Device &device, MemoryPtr memory, MemoryImage image, ProgressPtr progress);

/// Writes the bytes of `image` that differ from the memory, reads them back, and returns them. Gaps are left
/// alone. An error says which ranges were written.
Task<MemoryImage> writeMemory(Device &device, MemoryPtr memory, MemoryImage image, ProgressPtr progress);

} // namespace pinbench
