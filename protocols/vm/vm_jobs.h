#pragma once

#include "protocols/base/progress.h"
#include "protocols/memory/image/image_file.h"
#include "protocols/vm/virtual_machine.h"

namespace pinbench {

class Device;

struct UploadOptions {
    bool start = false;
    std::optional<qint64> storeAt; ///< In the board's memory.
    bool startAtBoot = false;      ///< Needs storeAt.
};

Result<VirtualMachine *> virtualMachineOf(Device &device);
/// Reads a HEX, S-record or binary file, and refuses what does not fit.
Result<MemoryImage> readProgram(const QString &path, const VirtualMachine &machine);

/// Stops the machine, loads the program from address 0 with its gaps as 0xFF, verifies it, and then stores
/// and starts it as asked. Returns what was done, in words; an error says how far it got.
Task<QString> uploadProgram(Device &device, MemoryImage program, UploadOptions options, ProgressPtr progress);

} // namespace pinbench
