#pragma once

#include "protocols/network/obstacles.h"

namespace pinbench {

class Bench;

/// One for each subnet in which the workspace has an offline board, and to which this adapter has no way.
QList<Obstacle> missingSubnetsOn(const Bench &bench, const Adapter &adapter);

} // namespace pinbench
