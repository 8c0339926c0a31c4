#pragma once

#include "app/bench/addressing/network_tools.h"

namespace pinbench {

/// Scans for a board that does not answer at its address, and follows its MAC or serial to where it is now.
/// Other lost boards that the scan finds follow too. Nothing is written. Returns what was done, in words.
Task<QString> findAndFollow(NetworkTools &network, QPointer<Device> device, ScanTargets targets);

} // namespace pinbench
