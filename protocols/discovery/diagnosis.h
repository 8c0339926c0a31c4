#pragma once

#include "protocols/device/board_type.h"
#include "protocols/discovery/scan_targets.h"
#include "protocols/network/obstacles.h"

namespace pinbench {

/// All that shows without sending anything.
QList<Obstacle> diagnose(const Adapter &adapter, const QList<Adapter> &all, BoardTypes types);
/// What the answers to a scan add to that.
QList<Obstacle> diagnoseAnswers(const Adapter &adapter, const QList<FoundBoard> &boards, BoardTypes types);
/// What a scan cannot find, however sound this computer is.
QString limitsOfScan();

} // namespace pinbench
