#pragma once

#include "app/bench/workspace/workspace.h"

namespace pinbench {

// The I/O list of the demo cabinet.

Project demoProject();
/// Its name and its signals.
WorkspaceBoard demoBoard(const BoardType &type);

} // namespace pinbench
