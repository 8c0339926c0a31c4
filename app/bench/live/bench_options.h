#pragma once

#include "protocols/device/device.h"

namespace pinbench {

struct BenchOptions {
    DeviceOptions device;
    /// For a command that ends soon. A board is connected only when it is asked for, is polled as `device`
    /// says, and leaves no note in the document of how it was reached.
    bool onRequest = false;
    bool overrulesTimeouts = false; ///< The time-out in `device` counts also for boards that have their own.
    QString adapter;                ///< Every board is reached through this one. Empty for each board's own.
};

} // namespace pinbench
