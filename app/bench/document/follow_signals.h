#pragma once

#include "app/bench/document/workspace.h"

// Keeps the scope and the plans with their signals. Document runs these as a part of every edit.

namespace pinbench {

/// A trace of a spare channel becomes that of the signal which is there now. A trace of a removed signal
/// stays on the channel that it had in `before`, or goes if that is gone too.
void tieScopeToSignals(Workspace &workspace, const Workspace &before);
/// Rewrites the targets that no longer name what they named in `before`: a tag that has been changed, a board
/// that has been renamed, and the channel of a signal that has moved and has no tag to go by.
void retargetPlans(Workspace &workspace, const Workspace &before);
/// A plan with plain channel names and no board gets the workspace's, if that has only one.
void tieToOnlyBoard(StoredPlan &plan, const Workspace &workspace);

} // namespace pinbench
