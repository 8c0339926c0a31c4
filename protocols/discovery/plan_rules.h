#pragma once

#include "protocols/discovery/address_plan.h"

// The decisions of the address planner. Nothing here uses the network.

namespace pinbench {

/// Says how a board that a scan had to find is reached. `heard` is null if it did not answer.
void chooseRoute(AddressStep &step, const FoundBoard *heard, const ScanTargets &targets, BoardTypes types);

/// Fills in each step's settings and warnings, and puts the steps in an order in which no two boards ever
/// share an address that they did not share before. Refuses a plan for which there is none.
/// `known` is every board that was seen, and `alive` every new address at which anything answered.
Result<void> completePlan(AddressPlan &plan, const QList<FoundBoard> &known,
                          const QList<QHostAddress> &alive);

} // namespace pinbench
