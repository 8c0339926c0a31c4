#pragma once

#include "app/bench/document/workspace.h"

// What older files lack, and entries that were copied by hand. Every id here derives from the file's content,
// so that two computers which open one file agree.

namespace pinbench {

/// Version 1 has no keys, and a copied entry has another's.
void giveBoardsKeys(Workspace &workspace);
/// With an id that no signal of `others` has.
PlacedSignal withOwnId(PlacedSignal placed, const SignalSet &others);
/// Ties results, runs and the scope to the ids of their signals and plans. Version 2 goes by channels and
/// names.
void completeReferences(Workspace &workspace, int version);

} // namespace pinbench
