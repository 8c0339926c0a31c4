#pragma once

#include "protocols/sim/simulator.h"

#include <vector>

namespace pinbench {

using Simulators = std::vector<std::unique_ptr<Simulator>>;

/// Starts them all, or none.
Result<Simulators> startSimulators(const QList<SimulatorSetup> &setups);

/// A board with a map is of no use to whoever lacks that map.
enum class DemoSize { WithoutMapped, WithMapped };
/// One simulated board of each type on loopback, in the first block of addresses that is free.
Result<Simulators> startDemoBench(DemoSize size = DemoSize::WithoutMapped);

} // namespace pinbench
