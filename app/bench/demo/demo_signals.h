#pragma once

#include "app/bench/workspace/workspace.h"

namespace pinbench {

// The I/O list of the demo cabinet.

Project demoProject();
/// What the scope shows at first.
QStringList demoScopeTags();
StoredPlan demoPlan();
/// Its name and its signals.
WorkspaceBoard demoBoard(const BoardType &type);

} // namespace pinbench
