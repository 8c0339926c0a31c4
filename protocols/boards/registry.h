#pragma once

#include "protocols/device/board_type.h"

namespace pinbench {

/// Every board that Pinbench knows.
const QList<BoardType> &boardTypes();

/// Reads SCHEME://HOST[:PORT].
Result<BoardAddress> parseAddress(const QString &text);
/// Reads ADDRESS[?key=value&…].
Result<SimulatorSetup> parseSimulatorSetup(const QString &text);

} // namespace pinbench
